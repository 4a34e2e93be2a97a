import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { badInput } from '../../app/basics/errors';
import { formatNumber } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { quote } from '../../app/basics/validation';
import { refuseIfTooLarge } from '../../app/files/fileSize';
import { question } from '../../app/files/importing';
import { codePageOf } from './codePages';
import type { Reading } from './ledger';

/** UTF-16 shows by its byte-order mark, or by the zero byte of a first character that is ASCII. */
function markedEncoding(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

function refuseIfTooManyLines(bytes: Buffer): void {
  for (const ending of [0x0a, 0x0d]) {
    let lines = 0;
    for (let at = 0; at < bytes.length; at++) if (bytes[at] === ending) lines++;
    if (lines > LIMITS.fileLines)
      throw badInput(
        `has ${formatNumber(lines)} lines. The limit is ${formatNumber(LIMITS.fileLines)}, and ${formatNumber(LIMITS.tableRows)} rows for a table of shells or sites; split it.`,
      );
  }
}

/** A file's text, with every line ending as a line feed. */
export function decodeText(content: Uint8Array, reading?: Reading): string {
  const named = reading?.options.encoding;
  refuseIfTooLarge(content.length);
  if (named && !iconv.encodingExists(named))
    throw question(
      'encoding',
      `the encoding ${quote(named)} is unknown; try utf-8, windows-1252 or gbk.`,
    );
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const marked = markedEncoding(bytes);
  if (!marked && bytes.includes(0)) throw badInput('is not a text file.');
  refuseIfTooManyLines(bytes);
  const encoding =
    named ?? marked ?? (isUtf8(bytes) ? 'utf-8' : codePageOf(bytes, reading?.ledger));
  const text = iconv.decode(bytes, encoding);
  if (named && text.includes('\ufffd'))
    reading.ledger.assume(`Bytes that mean nothing in ${named} are read as “\ufffd”.`);
  // Files that were joined keep each part's byte-order mark, and DOS ends one with Ctrl-Z.
  // eslint-disable-next-line no-control-regex
  return text.replace(/\r\n?/g, '\n').replace(/^\ufeff+|\x1a$/gm, '');
}
