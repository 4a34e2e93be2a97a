import { alpha5ToNumber } from 'satellite.js';
import { formatNumber } from '../../../app/basics/format';
import { quote } from '../../../app/basics/validation';
import { toEpochText } from '../../../app/shells/elementSet';
import { fullYear } from '../dates';
import { Ledger, type Reading } from '../ledger';
import { numberOf } from '../values';
import type { Found } from './records';

const LINE_LENGTH = 69;
const DATA_LINE = /^[12] [ \dA-Z]{4}\d/i;

const WRAPPED_LINE =
  /(?<![\w.])(1 [ \dA-Z]{4}\d[A-Z ] .{8} [ \d]{5}\.\d{8} .{34}[ \d]\d?|2 [ \dA-Z]{4}\d [ \d]{3}\.\d{4} [ \d]{3}\.\d{4} [ \d.]{42}\d?)/i;
/** Shorter runs of stray lines are listed one by one. */
const STEADY_STATE = 5;

export function hasTleLines(text: string): boolean {
  return /(\b|\\n)(1 [ \dA-Z]{4}\d[A-Z ] .{8} [ \d]{5}\.\d|2 [ \dA-Z]{4}\d [ \d]{3}\.\d{4} [ \d]{3}\.\d{4})/i.test(
    text,
  );
}

export function isDataLine(line: string): boolean {
  return DATA_LINE.test(line.trimStart());
}

export function checksumOf(line: string): number {
  return (
    [...line.slice(0, LINE_LENGTH - 1)].reduce(
      (total, mark) => total + (mark === '-' ? 1 : Number(mark) || 0),
      0,
    ) % 10
  );
}

/** A field such as " 28098-4", which stands for 0.28098e-4. */
function packedNumber(field: string): number {
  const parts = /^([ +-])([ \d]{5})([ +-]\d|\d\d)$/.exec(field);
  if (!parts) return field.trim() ? NaN : 0;
  return (
    Number(`${parts[1].trim()}0.${parts[2].replaceAll(' ', '0')}e${parts[3].replace(' ', '+')}`) + 0
  );
}

/** The reason follows the set's name, if it has one. */
export function skippedSet(line: number, name: string, reason: string): Found {
  return { line, reason: name ? `${quote(name)}: ${reason}` : reason };
}

function readPair(
  name: string,
  lines: string[],
  lineNumbers: number[],
  { options: { ignoresChecksums }, ledger }: Reading,
): Found {
  const skip = (at: number, reason: string): Found => skippedSet(lineNumbers[at], name, reason);
  for (const [at, line] of lines.entries()) {
    // A second line may end at its mean motion, as nothing after that is needed.
    if (line.length < LINE_LENGTH - 1 && !(at && /^.{54}\.\d{8}/.test(line)))
      return skip(
        at,
        `the line has ${line.length} characters, not ${LINE_LENGTH}; its columns must keep their spaces`,
      );
    const printed = line[LINE_LENGTH - 1];
    const isWrong = Boolean(printed) && printed !== String(checksumOf(line));
    if (isWrong) ledger.offer('ignoresChecksums');
    if (!printed || (ignoresChecksums && isWrong))
      ledger.assume(`Lines with ${printed ? 'a wrong' : 'no'} checksum are accepted.`);
    if (line.length > LINE_LENGTH) ledger.leave(`Text in TLE lines after column ${LINE_LENGTH}.`);
    if (isWrong && !ignoresChecksums)
      return skip(
        at,
        `the checksum is ${quote(printed)} but the line adds up to ${checksumOf(line)}`,
      );
  }
  const [first, second] = lines;
  const [catalogueNumber, again] = lines.map((line) =>
    alpha5ToNumber(line.slice(2, 7).toUpperCase()),
  );
  if (catalogueNumber !== again)
    return skip(
      1,
      `the two lines have the catalogue numbers ${quote(first.slice(2, 7))} and ${quote(second.slice(2, 7))}`,
    );
  const day = numberOf(first.slice(20, 32));
  const ofFirst = {
    epochMs:
      day >= 1 && day < 367
        ? Date.UTC(fullYear(numberOf(first.slice(18, 20))), 0, 1) +
          Math.round((day - 1) * 86_400e6) / 1000
        : NaN,
    meanMotionDot: numberOf(first.slice(33, 43)) + 0,
    meanMotionDdot: packedNumber(first.slice(44, 52)),
    bstar: packedNumber(first.slice(53, 61)),
  };
  const ofSecond = {
    inclinationDeg: numberOf(second.slice(8, 16)),
    nodeDeg: numberOf(second.slice(17, 25)),
    eccentricity: numberOf(`0.${second.slice(26, 33).replaceAll(' ', '0')}`),
    perigeeDeg: numberOf(second.slice(34, 42)),
    meanAnomalyDeg: numberOf(second.slice(43, 51)),
    revolutionsPerDay: numberOf(second.slice(52, 63)),
  };
  for (const [at, fields] of [ofFirst, ofSecond].entries()) {
    const unread = Object.entries(fields).find(([, value]) => Number.isNaN(value));
    if (unread)
      return skip(at, `the columns of ${unread[0].replace(/Deg$|Ms$/, '')} hold no valid number`);
  }
  if (first[62] === '4') return skip(0, 'it is an SGP4-XP set, which SGP4 cannot propagate');
  const launch = /^(\d\d)(\d{3}[A-Z]{1,3})$/.exec(first.slice(9, 17).trim().toUpperCase());
  const { epochMs, ...rates } = ofFirst;
  const objectId = launch ? `${fullYear(Number(launch[1]))}-${launch[2]}` : '';
  return {
    line: lineNumbers[0],
    set: { catalogueNumber, epoch: toEpochText(epochMs), ...ofSecond, ...rates, objectId, name },
  };
}

interface Line {
  text: string;
  number: number;
}

/** The data lines and names within a line of a web page, a program or a list. */
function unwrapped({ text, number }: Line, ledger: Ledger): Line[] {
  if (isDataLine(text) && text.length < 2 * LINE_LENGTH) return [{ text, number }];
  const pieces = text.split(WRAPPED_LINE);
  const isMarkup = /^(#|```)/.test(text);
  if (pieces.length === 1 && !isMarkup && !/^["']|<\/?[a-z]+[\s/>]/i.test(text))
    return [{ text, number }];
  ledger.leave('The comments, markup or punctuation around the TLE lines.');
  return pieces.flatMap((piece, at) => {
    if (isMarkup) return [];
    if (at % 2) return [{ text: piece, number }];
    const words = piece
      .replace(/<[^<>]*>|\\[nr]/g, ' ')
      .replace(/^[\s"',;|[\]]+|[\s"',;|[\]]+$/g, '');
    return /[\p{L}\d]/u.test(words) && !/[=:(]$/.test(words) ? [{ text: words, number }] : [];
  });
}

/** Sets of two or three lines. A name may start with Space-Track's "0 ". Text above the first set is a title. */
export function readTle(text: string, reading: Reading, linesBefore = 0): Found[] {
  const lines = text.split('\n').flatMap((line, at) => {
    const own = line.replaceAll('\u00a0', ' ').trim();
    return own ? unwrapped({ text: own, number: linesBefore + at + 1 }, reading.ledger) : [];
  });
  const kindOf = (at: number): string =>
    isDataLine(lines[at]?.text ?? '') ? lines[at].text[0] : 'text';
  const finds: Found[] = [];
  let stray: Line[] = [];
  const settleStray = (isTitle: boolean): void => {
    const skip = ({ number, text: own }: Line, more = ''): number =>
      finds.push({ line: number, reason: `${quote(own)} is not part of an element set${more}` });
    if (isTitle && stray.length <= STEADY_STATE)
      for (const own of stray) reading.ledger.leaveLine(own.number, own.text);
    else if (stray.length <= STEADY_STATE) for (const own of stray) skip(own);
    else
      skip(
        stray[0],
        `, nor are the ${formatNumber(stray.length - 1)} lines after it, to line ${stray[stray.length - 1].number}`,
      );
    stray = [];
  };
  for (let at = 0; at < lines.length; at++) {
    const { text: line, number } = lines[at];
    if (kindOf(at) === 'text') {
      stray.push(lines[at]);
      continue;
    }
    const name = stray.pop()?.text.replace(/^0 /, '') ?? '';
    settleStray(!finds.length);
    if (kindOf(at) === '1' && kindOf(at + 1) === '2') {
      finds.push(readPair(name, [line, lines[at + 1].text], [number, lines[++at].number], reading));
    } else {
      const reason =
        kindOf(at) === '1'
          ? 'a first line with no second line after it'
          : 'a second line with no first line before it';
      finds.push(skippedSet(number, name, reason));
    }
  }
  settleStray(!finds.length);
  return finds;
}
