// What the recommended design gives up.
import { capitalised } from '../basics/format';
import { designsNamed } from '../basics/names';
import type { Block } from '../blocks';
import { meritOf, type MeritName } from '../merits';
import { meritColumns } from '../tables/coverage';
import { moneyColumn } from '../tables/prices';
import { formatCell, tableOf, type Column, type Row } from '../tables/table';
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
function concessionsOf(designs: Candidate[], winner: number): Row['cells'][] {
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
      return {
        passes: designs[rival].passes,
        cells: {
          figure: column.label,
          own: shown(own),
          better: shown(of(designs[rival])!),
          rival: capitalised(designsNamed([rival])) + (designs[rival].passes ? '' : ' (fails)'),
        },
      };
    })
    .sort((a, b) => Number(b.passes) - Number(a.passes))
    .slice(0, MOST_SAID)
    .map(({ cells }) => cells);
}

export function tradeOffBlock(designs: Candidate[], winner: number): Block {
  const [rows, name] = [concessionsOf(designs, winner), designsNamed([winner])];
  if (!rows.length)
    return {
      label: 'Trade-offs',
      text: `No other design does clearly better than ${name} on any of the main figures.`,
    };
  const columns = [
    { key: 'figure', label: 'Figure' },
    { key: 'own', label: capitalised(name) },
    { key: 'better', label: 'Better value' },
    { key: 'rival', label: 'Achieved by' },
  ];
  const table = tableOf(`Trade-offs of ${name}`, columns, rows);
  return { file: 'comparison-trade-offs', isShownOnly: true, table };
}
