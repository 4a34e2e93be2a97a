// What the recommended design gives up.
import { capitalised, listOf, uncapitalised } from '../basics/format';
import { designsNamed } from '../basics/names';
import { meritOf, type MeritName } from '../merits';
import { meritColumns } from '../tables/coverage';
import { moneyColumn } from '../tables/prices';
import { formatCell, type Column } from '../tables/table';
import type { Candidate } from './candidates';

/** Those that matter most to a decision come first. */
const WEIGHED: MeritName[] = [
  'servedPct',
  'dataRateMbps',
  'linkAvailabilityPct',
  'maxGapS',
  'pdop',
  'deliveryS',
  'continuousAreaPct',
  'satellites',
  'marginKm',
  'meanFold',
  'minSeparationKm',
];
const MOST_SAID = 4;
/** A smaller share of a figure is no loss worth a line, unless the figure is a percentage. */
const LEAST_SHARE = 0.02;

interface Weighed {
  column: Column;
  /** 1 where more is better. */
  sign: number;
  of(design: Candidate): number | undefined;
}

function weighedFigures({ prices }: Candidate): Weighed[] {
  const lower = (column: Column, of: Weighed['of']): Weighed => ({ column, sign: -1, of });
  const merits = meritColumns(WEIGHED).map((column, at): Weighed => ({
    column,
    sign: meritOf(WEIGHED[at]).better === 'lower' ? -1 : 1,
    of: ({ figures }) => figures[WEIGHED[at]],
  }));
  const afterService = WEIGHED.indexOf('satellites');
  return [
    lower(moneyColumn('cost', 'Cost', prices), ({ figures }) => figures.cost),
    ...merits.slice(0, afterService),
    lower(
      { key: 'roundTripMs', label: 'Round trip', unit: 'ms', format: 'latency' },
      ({ figures }) => figures.roundTripMs ?? figures.latencyMs,
    ),
    lower({ key: 'launches', label: 'Launches', format: 0 }, ({ basis }) => basis.launches.length),
    ...merits.slice(afterService),
  ];
}

/** Each figure on which another design does clearly better. A rival that meets the requirements is named before one that does not. */
export function concessionsOf(designs: Candidate[], winner: number): string[] {
  return weighedFigures(designs[winner])
    .flatMap(({ column, sign, of }) => {
      const own = of(designs[winner]);
      if (own === undefined) return [];
      const shown = (value: number): string =>
        formatCell(value, column) +
        (column.unit && Number.isFinite(value) ? `\u00a0${column.unit}` : '');
      const least = column.unit === '%' || own === Infinity ? 0 : LEAST_SHARE * Math.abs(own);
      const rival = [...designs.keys()]
        .filter((at) => sign * ((of(designs[at]) ?? own) - own) > least)
        .filter((at) => shown(of(designs[at])!) !== shown(own))
        .sort(
          (a, b) =>
            Number(designs[b].passes) - Number(designs[a].passes) ||
            sign * (of(designs[b])! - of(designs[a])!),
        )
        .at(0);
      if (rival === undefined) return [];
      const name = uncapitalised(column.label);
      return {
        passes: designs[rival].passes,
        words: `${name} (${shown(own)}, against ${shown(of(designs[rival])!)} for ${designsNamed([rival])})`,
      };
    })
    .sort((a, b) => Number(b.passes) - Number(a.passes))
    .slice(0, MOST_SAID)
    .map(({ words }) => words);
}

export function describeConcessions(designs: Candidate[], winner: number): string {
  const [lost, name] = [concessionsOf(designs, winner), designsNamed([winner])];
  return lost.length
    ? `${capitalised(name)} does worse on ${listOf(lost, 'and')}.`
    : `No other design does clearly better than ${name} on any of the main figures.`;
}
