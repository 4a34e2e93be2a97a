import { XMLValidator } from 'fast-xml-parser';
import { badInput } from '../../app/basics/errors';

/** The text from its first tag on, and the lines before that. Faulty XML and declared entities are refused. */
export function checkedXml(text: string, linesBefore = 0): { xml: string; blankLines: number } {
  const linesTo = (index: number): number => linesBefore + text.slice(0, index).split('\n').length;
  const declaration = /<!ENTITY/i.exec(text);
  if (declaration)
    throw badInput(
      `line ${linesTo(declaration.index)}: it declares an XML entity, and entities are not expanded.`,
    );
  const start = text.indexOf('<');
  const [xml, blankLines] = [text.slice(start), linesTo(start) - 1];
  const validity = XMLValidator.validate(xml);
  if (validity !== true)
    throw badInput(
      `line ${blankLines + validity.err.line}: not valid XML: ${validity.err.msg.slice(0, 200)}`,
    );
  return { xml, blankLines };
}
