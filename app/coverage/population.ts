import { z } from 'zod';
import { FIELDS } from '../basics/fields';
import { LIMITS } from '../basics/limits';
import { numberIn, objectOf, textOf } from '../basics/validation';

const WORD = /^(0\*\d{1,6}|\d{1,12}(\.\d+)?(e-\d+)?)$/;

/** People on square cells. Each row, from the north, lists them from the west; "0*57" is 57 empty cells. */
export const populationSchema = objectOf({
  name: textOf(LIMITS.nameLength),
  northDeg: z.number().min(-90).max(120),
  westDeg: numberIn(FIELDS.westDeg),
  cellDeg: z.number().min(1e-6).max(180),
  rows: z
    .array(
      z
        .string()
        .refine(
          (row) => row.split(' ').every((word) => WORD.test(word)),
          'must be numbers of people with one space between them.',
        ),
    )
    .max(LIMITS.keptGridCells),
});

export type Population = z.output<typeof populationSchema>;

/** To six digits, which is more than a census knows. */
export function toRowText(people: Iterable<number>): string {
  return Array.from(people, (count) => Number(count.toPrecision(6)))
    .join(' ')
    .replace(/(?<=^| )0( 0(?= |$))+/g, (zeros) => `0*${(zeros.length + 1) / 2}`);
}

export function forEachInhabited(
  { northDeg, westDeg, cellDeg, rows }: Population,
  visit: (southDeg: number, westDeg: number, people: number) => void,
): void {
  rows.forEach((text, row) => {
    let column = 0;
    for (const word of text.split(' ')) {
      if (Number(word) > 0)
        visit(northDeg - (row + 1) * cellDeg, westDeg + column * cellDeg, Number(word));
      column += word.startsWith('0*') ? Number(word.slice(2)) : 1;
    }
  });
}
