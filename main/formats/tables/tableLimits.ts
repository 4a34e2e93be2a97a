import { badInput } from '../../../app/basics/errors';
import { formatNumber } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';

export function refuseIfTooLong(rows: number, holdsElements: boolean): void {
  const most = holdsElements ? LIMITS.elementRows : LIMITS.tableRows;
  if (rows > most)
    throw badInput(
      `has ${formatNumber(rows)} rows and the limit for such a table is ${formatNumber(most)}; split it.`,
    );
}

export function refuseIfTooWide(columns: number, line: number): void {
  if (columns > LIMITS.tableColumns)
    throw badInput(
      `line ${line}: the table has ${formatNumber(columns)} columns and the limit is ${formatNumber(LIMITS.tableColumns)}.`,
    );
}

export function refuseIfRowTooLong(characters: number, line: number): void {
  if (characters > LIMITS.rowLength)
    throw badInput(
      `line ${line} has ${formatNumber(characters)} characters. The limit for a row is ${formatNumber(LIMITS.rowLength)}, in at most ${formatNumber(LIMITS.tableColumns)} columns.`,
    );
}

/** Counts the marks that open a file's parts, before a parser makes an object of each. */
export function refuseIfTooManyParts(
  text: string,
  marks: string,
  most: number,
  parts: string,
): void {
  let count = 0;
  for (const mark of marks)
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1))
      if (++count > most)
        throw badInput(
          `has over ${formatNumber(most)} ${parts}, which is the limit; split or simplify it.`,
        );
}

export function refuseIfTooManySites(sites: number): void {
  if (sites > LIMITS.sites)
    throw badInput(
      `has ${formatNumber(sites)} sites and a scenario takes ${formatNumber(LIMITS.sites)}; split it.`,
    );
}
