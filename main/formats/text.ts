import iconv from 'iconv-lite';
import { badInput } from '../../app/basics/errors';
import { quote } from '../../app/basics/validation';
import { refuseIfTooLarge } from '../../app/files/fileSize';

/** UTF-16 shows by its byte-order mark, or by the zero byte of a first character that is ASCII. */
function markedEncoding(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

function isUtf8(bytes: Buffer): boolean {
  return Buffer.from(bytes.toString('utf8')).equals(bytes);
}

function lineOf(text: string, { index }: RegExpExecArray): number {
  return text.slice(0, index).split('\n').length;
}

/**
 * Chinese in GBK comes as runs of byte pairs from its common planes, and Western text in
 * Windows-1252 as lone accents. What fits both or neither is left to the user.
 */
function legacyEncoding(bytes: Buffer): string {
  const text = bytes.toString('latin1');
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/i.exec(text)?.[1];
  if (declared && !/^utf/i.test(declared) && iconv.encodingExists(declared)) return declared;
  const runs = [...text.matchAll(/[\x80-\xff]+/g)];
  const broken = runs.filter(([run]) => !isUtf8(Buffer.from(run, 'latin1')));
  // A code page seldom spells valid UTF-8, so a file that mostly does is UTF-8 with a fault.
  if (broken.length <= runs.length / 2 && runs.length - broken.length >= 2)
    throw badInput(
      `line ${lineOf(text, broken[0])}: the text is UTF-8, but a character here is not. Retype it, or name the file’s encoding.`,
    );
  const paired = runs.filter(([run]) => /^([\xa1-\xf7][\xa1-\xfe])+$/.test(run));
  const isInWord = ({ 0: run, index }: RegExpExecArray): boolean =>
    run.length === 2 && /^[a-z]{2}$/i.test(text[index - 1] + text[index + 2]);
  const fitsChinese =
    paired.length >= 0.7 * runs.length && !iconv.decode(bytes, 'gbk').includes('\ufffd');
  const isWestern = (run: RegExpExecArray): boolean =>
    run[0].length <= 3 && !/[\x81\x8d\x8f\x90\x9d]/.test(run[0]);
  const isCyrillicWord = ([run]: RegExpExecArray): boolean =>
    /^[\xc0-\xff][\xe0-\xff]{3,}$/.test(run);
  if (fitsChinese && !paired.every(isInWord) && !paired.every(isCyrillicWord)) return 'gbk';
  if (!fitsChinese && runs.every(isWestern)) return 'windows-1252';
  const doubt = runs.find((run) => !isWestern(run)) ?? runs[0];
  const readings = ['windows-1252', 'gbk'].map(
    (name) => `${quote(iconv.decode(Buffer.from(doubt[0], 'latin1'), name))} in ${name}`,
  );
  throw badInput(
    `line ${lineOf(text, doubt)}: the text is not UTF-8, and its encoding is unclear: ${readings.join(', ')}. Save it as UTF-8, or name its encoding.`,
  );
}

/** A file's text, with every line ending as a line feed. */
export function decodeText(content: Uint8Array, named?: string): string {
  refuseIfTooLarge(content.length);
  if (named && !iconv.encodingExists(named))
    throw badInput(`the encoding ${quote(named)} is unknown; try utf-8, windows-1252 or gbk.`);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const marked = markedEncoding(bytes);
  if (!marked && bytes.includes(0)) throw badInput('is not a text file.');
  const text = iconv.decode(
    bytes,
    named ?? marked ?? (isUtf8(bytes) ? 'utf-8' : legacyEncoding(bytes)),
  );
  // Files that were joined keep each part's byte-order mark, and DOS ends one with Ctrl-Z.
  // eslint-disable-next-line no-control-regex
  return text.replace(/\r\n?/g, '\n').replace(/^\ufeff+|\x1a$/gm, '');
}
