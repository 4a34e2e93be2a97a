import type { Section } from '../../../app/blocks';
import {
  formatCell,
  headingOf,
  type Cell,
  type Column,
  type Table,
} from '../../../app/tables/table';

/** A user's text must not reach the terminal as control codes. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

const warned = new Set<string>();

/** Each warning goes to standard error once, however many results share it. */
export function warn(warnings: string[]): void {
  for (const warning of warnings.filter((text) => !warned.has(text))) {
    warned.add(warning);
    console.error(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${printable(`Warning: ${warning}`)}`);
  }
}

export function printAligned(lines: string[][], isNumber: (column: number) => boolean): void {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  for (const line of lines) {
    const cells = line.map((cell, at) =>
      isNumber(at) ? cell.padStart(widths[at]) : cell.padEnd(widths[at]),
    );
    console.log(printable(cells.join('  ').trimEnd()));
  }
}

export function printTable({ columns, rows }: Pick<Table, 'columns' | 'rows'>): void {
  const body = rows.map(({ cells }) =>
    columns.map((column) => formatCell(cells[column.key], column)),
  );
  printAligned([columns.map(headingOf), ...body], (at) => columns[at].format !== undefined);
}

/** One figure to a line. */
export function printFigures(columns: Column[], values: Record<string, Cell>): void {
  const known = columns.filter(({ key }) => values[key] !== undefined);
  const lines = known.map((column) => [
    column.label,
    formatCell(values[column.key], column),
    column.unit ?? '',
  ]);
  printAligned(lines, (at) => at === 1);
}

export function printSection({ title, blocks }: Section): void {
  console.log(`${title}\n`);
  for (const block of blocks) {
    if ('text' in block)
      console.log(`${printable(`${block.label ? `${block.label}. ` : ''}${block.text}`)}\n`);
    // A script that throws the answer away must still get the warning, and a terminal must not show it twice.
    if ('text' in block && block.isWarning && !block.isConclusion && !process.stdout.isTTY)
      warn([block.text]);
    if ('tiles' in block) {
      printFigures(block.tiles, block.values);
      console.log();
    }
    if (!('table' in block) || block.isDataOnly) continue;
    printTable(block.table);
    if (block.table.legend) console.log(printable(block.table.legend));
    console.log();
  }
}
