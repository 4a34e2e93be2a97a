import { kmlGen } from '@tmcw/togeojson';
import { DOMParser, type Element } from '@xmldom/xmldom';
import { badInput } from '../../../app/basics/errors';
import { LIMITS } from '../../../app/basics/limits';
import { quote } from '../../../app/basics/validation';
import { Ledger } from '../ledger';
import { refuseIfTooManyParts } from '../tables/tableLimits';
import { numberOf } from '../values';
import { checkedXml } from '../xml';
import type { Feature } from './features';

const isTuple = (tuple: string): boolean =>
  [2, 3].includes(tuple.split(',').length) && !tuple.split(',').map(numberOf).some(Number.isNaN);

/** The library would drop what is no number and shift the rest, so tuples are checked first. */
function faultyTuple(placemark: Element): string | undefined {
  for (const element of placemark.getElementsByTagName('coordinates')) {
    const text = (element.textContent ?? '').trim().replace(/\s+/g, ' ').replace(/ ?, ?/g, ',');
    element.textContent = text;
    const faulty = text.split(' ').find((tuple) => !isTuple(tuple));
    if (faulty !== undefined) return faulty;
  }
  return undefined;
}

/** The placemarks of a KML document. Links to other files are never followed. */
export function kmlFeatures(text: string, ledger: Ledger): Feature[] {
  refuseIfTooManyParts(text, '<', LIMITS.kmlTags, 'tags');
  const { xml, blankLines } = checkedXml(text);
  try {
    const document = new DOMParser({ onError: () => {} }).parseFromString(
      xml.replace(/(<\/?)kml:/g, '$1'),
      'text/xml',
    );
    for (const tag of ['NetworkLink', 'GroundOverlay', 'ScreenOverlay', 'PhotoOverlay', 'Style'])
      if (document.getElementsByTagName(tag).length) ledger.leaveNamed('KML elements', tag);
    const placemarks = [...document.getElementsByTagName('Placemark')];
    const faults = placemarks.map(faultyTuple);
    const nodes = [...kmlGen(document)];
    return placemarks.flatMap(({ lineNumber = 1 }, at) => {
      const line = blankLines + lineNumber;
      if (faults[at] === undefined) return [{ line, node: nodes[at] }];
      ledger.skip({ line, reason: `${quote(faults[at])} is not a longitude and a latitude` });
      return [];
    });
  } catch (error) {
    throw badInput(`the KML cannot be read: ${(error as Error).message.slice(0, 200)}`);
  }
}
