import { formatNumber, formatShort, NO_VALUE } from '../basics/format';
import { range } from '../basics/integers';
import type { Comparison } from '../results';
import { isDesigned, type Shell } from '../shells/kinds';
import { describeWiring } from '../shells/links';
import { isList } from '../shells/list';
import { countOf, type Flight } from '../shells/shells';
import { HEADLINE_COLUMNS, headlineOf } from './coverage';
import { REVISIT_COLUMNS } from './revisit';
import { INPUT_COLUMNS, inputTable } from './shells';
import {
  formatCell,
  headingOf,
  tableOf,
  type Cell,
  type Column,
  type Mark,
  type Row,
  type Table,
} from './table';

const LOWER_IS_BETTER = new Set(['satellites', 'maxGapS', 'meanGapS', 'timeAverageGapS']);
const HAS_NO_BEST = new Set(['maxFold']);

function describeDifference(difference: number, column: Column): string {
  if (difference === 0) return 'same';
  const size = Math.abs(difference);
  const text = formatCell(size, column.format === 'margin' ? { format: 1 } : column);
  const shown = /[1-9]/.test(text) ? text : formatShort(size, 6);
  return `${difference > 0 ? '+' : '−'}${shown}`;
}

/** Headline figures of each scenario, with the best value marked and differences from the first or the previous. */
export function comparisonTable(
  { scenarios }: Pick<Comparison, 'scenarios'>,
  against: 'first' | 'previous' = 'first',
): Table {
  const items = scenarios.map(({ name, coverage, shells, margin }) => ({
    name,
    ...headlineOf(coverage, shells, margin),
    ...(coverage.revisit && {
      maxGapS: coverage.revisit.maxGapS,
      meanGapS: coverage.revisit.meanGapS,
    }),
  }));
  const leadsWithRevisit = scenarios.every(({ coverage }) => coverage.revisit);
  // Waits over different places are not to be ranked.
  const isUnranked = (key: string): boolean =>
    leadsWithRevisit &&
    key.endsWith('GapS') &&
    items.some(({ reachedAreaPct }) => Math.abs(reachedAreaPct - items[0].reachedAreaPct) > 0.5);
  const markOf = (column: Column, index: number): Mark | undefined => {
    const values = items.map(
      (item) => (item as Record<string, Cell>)[column.key] as number | undefined,
    );
    const [value, baseline] = [values[index], values[against === 'first' ? 0 : index - 1]];
    if (value === undefined) return undefined;
    const known = values.filter((other) => other !== undefined);
    const best = LOWER_IS_BETTER.has(column.key) ? Math.min(...known) : Math.max(...known);
    const isBest =
      against === 'first' &&
      !HAS_NO_BEST.has(column.key) &&
      !isUnranked(column.key) &&
      value === best &&
      known.some((other) => other !== best);
    const hasDifference = index > 0 && baseline !== undefined;
    return {
      note: hasDifference ? describeDifference(value - baseline, column) : undefined,
      tone: isBest ? 'best' : undefined,
    };
  };
  const columns = [
    { key: 'name', label: 'Scenario' },
    ...(leadsWithRevisit ? REVISIT_COLUMNS : HEADLINE_COLUMNS),
  ];
  const table = tableOf('Results', columns, items, (_, index) => ({
    colourIndex: index,
    marks: {
      name: { note: index === 0 && against === 'first' ? 'baseline' : undefined },
      ...Object.fromEntries(HEADLINE_COLUMNS.map((column) => [column.key, markOf(column, index)])),
    },
  }));
  return {
    ...table,
    caption: `The best value of each figure is marked. Differences are from the baseline.${leadsWithRevisit ? ' Revisit is over the places that each design ever reaches.' : ''}`,
  };
}

const LONGEST_DETAIL = 90;

/** The filled slots, or a checksum of what is too long to show, so that a difference is still seen. */
function detailOf(shell: Shell): string | undefined {
  const text = isList(shell)
    ? JSON.stringify(shell.orbits)
    : isDesigned(shell)
      ? shell.filled?.join(' ')
      : undefined;
  if (!text || (text.length <= LONGEST_DETAIL && !isList(shell))) return text;
  const checksum = [...text].reduce(
    (total, letter) => (31 * total + letter.charCodeAt(0)) % 1_000_003,
    0,
  );
  return `${formatNumber(countOf(shell))}, checksum ${checksum}`;
}

/** Each input of each shell across the scenarios; those that differ from the first are marked. */
export function inputDifferenceTable(
  scenarios: (Flight & { name: string })[],
  onlyChanged: boolean,
): Table {
  const inputs = scenarios.map(({ shells }) => inputTable(shells).rows);
  const rowOf = (input: string, values: string[]): Row => ({
    cells: {
      input,
      ...Object.fromEntries(values.map((value, at) => [`scenario${at + 1}`, value])),
    },
    marks: Object.fromEntries(
      values.map((value, at) => [
        `scenario${at + 1}`,
        value === values[0] ? {} : { tone: 'changed' },
      ]),
    ),
  });
  const shellRows = range(Math.max(...inputs.map(({ length }) => length))).flatMap((shell) =>
    INPUT_COLUMNS.flatMap((column) => {
      const values = inputs.map((rows) => rows[shell]?.cells[column.key]);
      if (values.every((value) => value === undefined)) return [];
      const label = column.key === 'name' ? 'Name' : headingOf(column);
      const texts = values.map((value) => formatCell(value, column));
      return [rowOf(`Shell ${shell + 1} · ${label}`, texts)];
    }),
  );
  const rowsOf = (label: string, textOf: (shell: Shell) => string | undefined): Row[] => {
    const texts = scenarios.map(({ shells }) => shells.map(textOf));
    return range(Math.max(...texts.map(({ length }) => length)))
      .filter((shell) => texts.some((own) => own[shell]))
      .map((shell) =>
        rowOf(
          `Shell ${shell + 1} · ${label}`,
          texts.map((own) => own[shell] ?? NO_VALUE),
        ),
      );
  };
  const detailRows = [
    ...rowsOf('Slots or orbits', detailOf),
    ...rowsOf('Links', ({ links }) =>
      links === 'auto' ? 'automatic' : links && describeWiring(links),
    ),
  ];
  const epochs = scenarios.map(({ epoch }) => epoch);
  const rows = [rowOf('Epoch', epochs), ...shellRows, ...detailRows].filter(
    ({ marks = {} }) => !onlyChanged || Object.values(marks).some((mark) => mark?.tone),
  );
  return {
    title: onlyChanged ? 'Inputs that differ' : 'All inputs',
    caption: rows.length
      ? 'Inputs that differ from the baseline’s are marked.'
      : 'The designs are identical.',
    columns: [
      { key: 'input', label: 'Input' },
      ...scenarios.map(({ name }, at) => ({ key: `scenario${at + 1}`, label: name })),
    ],
    rows,
  };
}
