import { badInput } from '../../app/errors';
import { refuseIfTooLarge } from '../../app/fileSize';

/** UTF-16 shows by its byte-order mark, or by the zero byte of a first character that is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** A file's text, with every line ending as a line feed. */
export function decodeText(bytes: Uint8Array): string {
  refuseIfTooLarge(bytes.length);
  const encoding = encodingOf(bytes);
  const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');
  try {
    return withLineFeeds(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    const text = withLineFeeds(new TextDecoder(encoding).decode(bytes));
    const line = lineAt(text, text.indexOf('\ufffd'));
    throw badInput(
      `line ${line}: the text is not ${encoding.toUpperCase()}. Save the file as UTF-8.`,
    );
  }
}
