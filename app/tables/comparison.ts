import { formatShort } from '../basics/format';
import { meritOf, type MeritName } from '../merits';
import { comparedMerits, type Comparison } from '../requirements/judged';
import { doesTheJob } from './designs';
import { LEADING_COLUMNS, MERIT_COLUMNS, MISSION_TABLES, SERVICE_COLUMNS } from './coverage';
import { REVISIT_COLUMNS } from './revisit';
import { formatCell, tableOf, type Cell, type Column, type Mark, type Table } from './table';

function describeDifference(difference: number, column: Column): string {
  if (difference === 0) return 'same';
  const size = Math.abs(difference);
  const text = formatCell(size, column.format === 'margin' ? { format: 1 } : column);
  const shown = /[1-9]/.test(text) ? text : formatShort(size, 6);
  return `${difference > 0 ? '+' : '−'}${shown}`;
}

/** The figures of each scenario, with the best value marked and differences from the first or the previous. */
export function comparisonTable(
  { scenarios }: Pick<Comparison, 'scenarios'>,
  against: 'first' | 'previous' = 'first',
): Table {
  const items = scenarios.map((scenario) => {
    const { revisit } = scenario.coverage;
    return {
      name: scenario.name,
      ...comparedMerits(scenario),
      ...(revisit && { maxGapS: revisit.maxGapS, meanGapS: revisit.meanGapS }),
    };
  });
  const leadsWithRevisit = scenarios.every(({ coverage }) => coverage.revisit);
  // Waits over different places are not to be ranked.
  const isUnranked = (key: string): boolean =>
    leadsWithRevisit &&
    key.endsWith('GapS') &&
    items.some(({ reachedAreaPct }) => Math.abs(reachedAreaPct - items[0].reachedAreaPct) > 0.5);
  // To be small is no merit in a design that fails.
  const competes = (key: string, at: number): boolean =>
    key === 'satellites'
      ? doesTheJob(scenarios[at])
      : key === 'minSeparationKm' || items[at].reachedAreaPct !== 0;
  const markOf = (column: Column, index: number): Mark | undefined => {
    const values = items.map(
      (item) => (item as Record<string, Cell>)[column.key] as number | undefined,
    );
    const [value, baseline] = [values[index], values[against === 'first' ? 0 : index - 1]];
    if (value === undefined) return undefined;
    const known = values.filter((other) => other !== undefined);
    const { better } = meritOf(column.key as MeritName);
    const isLower = better === 'lower';
    const rivals = values.flatMap((other, at) => (competes(column.key, at) ? (other ?? []) : []));
    const best = isLower ? Math.min(...rivals) : Math.max(...rivals);
    // A wait is sampled in whole steps, so a difference that does not show is noise.
    const looksLike = (one: number, other: number): boolean =>
      one === other ||
      (column.format === 'duration' && formatCell(one, column) === formatCell(other, column));
    const isBest =
      against === 'first' &&
      better &&
      !isUnranked(column.key) &&
      competes(column.key, index) &&
      looksLike(value, best) &&
      known.some((other) => !looksLike(other, best) && (isLower ? other > best : other < best));
    const hasDifference = index > 0 && baseline !== undefined && Number.isFinite(value - baseline);
    return {
      note: hasDifference
        ? describeDifference(looksLike(value, baseline) ? 0 : value - baseline, column)
        : undefined,
      tone: isBest ? 'best' : undefined,
    };
  };
  const columns = [
    { key: 'name', label: 'Scenario' },
    ...(leadsWithRevisit ? REVISIT_COLUMNS : SERVICE_COLUMNS),
  ];
  const table = tableOf('Results', columns, items, (_, index) => ({
    colourIndex: index,
    marks: {
      name: { note: index === 0 && against === 'first' ? 'baseline' : undefined },
      ...Object.fromEntries(MERIT_COLUMNS.map((column) => [column.key, markOf(column, index)])),
    },
  }));
  return {
    ...table,
    caption: `The best value of each figure is marked; for satellites, among the designs that ${scenarios[0].verdicts?.length ? 'meet every requirement' : 'leave no gap'}. Differences are from the baseline.${leadsWithRevisit ? ' Revisit times include only the points that the design covers at some time.' : ''}`,
  };
}

/** The results as two tables that each fit a page or a small screen. */
export function comparisonTables(comparison: Comparison): [leading: Table, further?: Table] {
  const table = comparisonTable(comparison);
  const [name, ...figures] = table.columns;
  const rest = figures.slice(LEADING_COLUMNS.length);
  return [
    { ...table, columns: [name, ...figures.slice(0, LEADING_COLUMNS.length)] },
    rest.length
      ? { title: 'Further figures', rows: table.rows, columns: [name, ...rest] }
      : undefined,
  ];
}

/** The figures of navigation and delivery, where the designs are for those. Every design has sunlight, so that leads nothing. */
export function missionTables(comparison: Comparison): { missions: Table[]; sunlight?: Table } {
  const [
    {
      columns: [name],
      rows,
    },
    { dopTerms },
  ] = [comparisonTable(comparison), comparison];
  const dopCaption =
    dopTerms &&
    `Each DOP holds for ${formatShort(dopTerms.percentile)} % of the time at the worst point. The PDOP limit is ${formatShort(dopTerms.pdopLimit)}${dopTerms.failedPct ? `, and ${formatShort(dopTerms.failedPct)} % of the satellites have failed` : ''}.`;
  const captions: Record<string, string | undefined> = {
    pdop: dopCaption,
    deliveryS: 'Each design delivers to its own gateways, over its ISLs if it has any.',
  };
  const tables = MISSION_TABLES.filter(({ columns }) =>
    rows.some(({ cells }) => cells[columns[0].key] !== undefined),
  ).map(({ title, columns }) => ({
    title,
    columns: [name, ...columns],
    rows,
    caption: captions[columns[0].key],
  }));
  const sunlight = tables.find(({ columns }) => columns[1].key === 'longestEclipseS');
  return { missions: tables.filter((table) => table !== sunlight), sunlight };
}
