import {
  formatAvailability,
  formatDop,
  formatNumber,
  formatPercent,
  formatShort,
  plural,
} from '../basics/format';
import { range, SECONDS_PER_DAY, sum } from '../basics/maths';
import { plots, type Block } from '../blocks';
import { metricScale } from '../charts/colourScale';
import { plotFigure } from '../charts/plot';
import { describeSettings, describeWhere } from '../coverage/describe';
import { mostOut, Survival } from '../coverage/survival';
import { meritOf } from '../merits';
import { REQUIREMENT_FIELDS } from '../requirements/requirements';
import type { CoverageMap } from '../results';
import { tableOf, type Column } from '../tables/table';
import {
  answerBlocks,
  captionedTable,
  cellFile,
  cellMap,
  keyFigures,
  method,
  sentences,
  type Tile,
} from './commonBlocks';
import type { DopTerms } from './dopResults';
import { numberSetting, type AnalysisUnit } from './unit';

export interface Failures {
  kind: 'failures';
  failedPct: number;
  /** Of the availability that is expected with that share out. */
  map: CoverageMap;
  /** The service area's time at each fold, with none out. */
  timeByFold: number[];
  /** With that share out, at the place that is served least. */
  worstPct: number;
  /** For a navigation design: the PDOP of the worst point, with none and with that share out. */
  dop?: Pick<DopTerms, 'pdopLimit' | 'percentile'> & Record<'intact' | 'failed', number>;
}

const LISTED_PCTS = [0, 0.5, 1, 2, 5, 10, 20];
const COLUMNS: Column[] = [
  { key: 'failedPct', label: 'Failed satellites', unit: '%', format: 'short' },
  {
    key: 'availabilityPct',
    label: 'Availability',
    unit: '%',
    format: 'fine-percent',
    help: 'The mean over the service area.',
  },
  {
    key: 'dailyOutageS',
    label: 'Outage per day',
    unit: 'min',
    format: 'minutes',
    help: 'The mean over the service area.',
  },
];

export function availabilityWith({ map, timeByFold }: Failures, failedPct: number): number {
  return new Survival(map.settings.requiredFold, failedPct).availabilityPct(timeByFold);
}

/** In a small fleet the mean is no day's service: either none is out, or one is and it is much worse. */
function describeFew(failures: Failures): string | undefined {
  const [{ failedPct }, { satellites }] = [failures, failures.map];
  if (!failedPct || satellites * failedPct >= 100) return undefined;
  const anyOutPct = 100 * (1 - (1 - failedPct / 100) ** satellites);
  return `With only ${plural(satellites, 'satellite')}, that average hides two cases: there is a ${formatPercent(anyOutPct, 0)} % chance of any failure, and one failure leaves ${formatPercent(availabilityWithOneOut(failures))} %.`;
}

const SPARES_SUFFICE_PCT = 95;

function sparesTile({ failedPct, map: { satellites } }: Failures): Tile {
  return {
    key: 'spares',
    label: 'Spares needed',
    format: 0,
    help: `Enough to replace all failed satellites in ${SPARES_SUFFICE_PCT} % of cases.`,
    value: failedPct ? mostOut(satellites, failedPct, SPARES_SUFFICE_PCT / 100) : undefined,
  };
}

/** Exactly one, any as likely as another: a place loses service if it is one of just enough. */
export function availabilityWithOneOut({ map, timeByFold }: Failures): number {
  const { requiredFold } = map.settings;
  const lost = ((timeByFold.at(requiredFold) ?? 0) * requiredFold) / map.satellites;
  return (100 * (sum(timeByFold.slice(requiredFold)) - lost)) / sum(timeByFold);
}

/** One satellite in view says nothing of a fix, so a navigation design's figures and answer are those of its PDOP. */
function navigationLead({ dop, failedPct }: Failures): { tiles: Tile[]; answer?: string } {
  if (!dop) return { tiles: [] };
  const { pdopLimit, percentile, intact, failed } = dop;
  const [{ format, help }, pct] = [meritOf('pdop'), formatShort(failedPct)];
  const verdict = failed <= pdopLimit ? 'within' : 'over';
  return {
    tiles: [
      { key: 'pdop', label: `PDOP, ${pct} % failed`, format, help, value: failed },
      { key: 'intactPdop', label: 'PDOP, no failures', format, help, value: intact },
    ],
    answer: `With ${pct} % of the satellites failed, the worst point’s PDOP for ${formatShort(percentile)} % of the time is ${formatDop(failed)}, which is ${verdict} the limit of ${formatShort(pdopLimit)}; with no failures it is ${formatDop(intact)}.`,
  };
}

function failureBlocks(failures: Failures): Block[] {
  const { failedPct, map, worstPct } = failures;
  const rowAt = (pct: number): Record<'failedPct' | 'availabilityPct' | 'dailyOutageS', number> => {
    const availabilityPct = availabilityWith(failures, pct);
    return {
      failedPct: pct,
      availabilityPct,
      dailyOutageS: SECONDS_PER_DAY * (1 - availabilityPct / 100),
    };
  };
  const [asked, whole] = [rowAt(failedPct), rowAt(0)];
  const mostPct = Math.min(90, Math.max(10, 5 * Math.ceil((2 * failedPct) / 5)));
  const rows = [...new Set([...LISTED_PCTS, failedPct])].sort((a, b) => a - b).map(rowAt);
  const curvePcts = range(51).map((at) => (at * mostPct) / 50);
  const curve = plotFigure({
    title: 'Availability against failed satellites',
    x: { name: 'Failed satellites (%)', min: 0, max: mostPct },
    y: { name: 'Availability (%)', max: whole.availabilityPct > 99 ? 100 : undefined },
    series: [
      {
        name: 'Mean over the service area',
        style: 'line',
        colourIndex: 0,
        points: curvePcts.map((pct) => [pct, availabilityWith(failures, pct)]),
      },
      {
        name: `${formatShort(failedPct)} % failed`,
        style: 'marker',
        points: [[failedPct, asked.availabilityPct]],
      },
    ],
    height: 220,
  });
  const table = tableOf(
    `Availability${failures.dop ? ` of ${map.settings.requiredFold}-fold coverage` : ''} by share of failed satellites`,
    COLUMNS,
    rows,
    (row) => ({
      marks: { failedPct: row.failedPct === failedPct ? { tone: 'changed' } : undefined },
    }),
  );
  const content = {
    title: `Availability with ${formatShort(failedPct)} % failed`,
    caption: describeSettings(map.settings),
    cells: { layer: map, scale: metricScale('availabilityPct', [map.values], 0) },
  };
  const [, availability, outage] = COLUMNS;
  const navigation = navigationLead(failures);
  const coverageTiles = [
    {
      ...availability,
      label: `Availability, ${formatShort(failedPct)} % failed`,
      value: asked.availabilityPct,
    },
    { ...availability, key: 'intactPct', label: 'With no failures', value: whole.availabilityPct },
    {
      ...availability,
      key: 'worstPct',
      label: 'At the worst point',
      help: undefined,
      value: worstPct,
    },
    { ...outage, unit: undefined, format: 'duration' as const, value: asked.dailyOutageS },
  ];
  const ofCoverage = `With ${formatShort(failedPct)} % of the satellites failed, the mean availability over ${describeWhere(map.settings)} is ${formatAvailability(asked.availabilityPct)} %, against ${formatAvailability(whole.availabilityPct)} % with no failures.`;
  return [
    keyFigures(...(navigation.answer ? navigation.tiles : coverageTiles), sparesTile(failures)),
    ...(navigation.answer
      ? [
          sentences(navigation.answer),
          method(
            `Availability is that of ${map.settings.requiredFold}-fold coverage, and says nothing of a fix.`,
            ofCoverage,
          ),
        ]
      : answerBlocks(
          ofCoverage,
          describeFew(failures),
          failedPct > 0 &&
            whole.availabilityPct === 100 &&
            failures.timeByFold[map.settings.requiredFold] > 0 &&
            'Coverage is no longer continuous, because some points at times have no redundant satellite.',
        )),
    ...(navigation.answer
      ? []
      : [plots(curve), { pictures: [cellMap(content, meritOf('availabilityPct'))] }]),
    captionedTable(
      'failures',
      table,
      'Satellites fail independently, and none is moved to fill a gap. The figures are expected values, computed exactly from the time at each fold.',
    ),
    method(
      `On average, ${formatShort((map.satellites * failedPct) / 100, 1)} of the ${formatNumber(map.satellites)} satellites have failed.`,
      failedPct > 0 &&
        `The spares would replace all failed satellites in ${SPARES_SUFFICE_PCT} % of cases, after drifting to the right planes. They are not added to the launch campaign.`,
    ),
    cellFile('failures-map', map.grid, { availabilityPct: map.values }),
  ];
}

export const FAILURES = {
  title: 'Failures',
  page: 'stability',
  reportedWith: ['failedPct'],
  settings: {
    failedPct: numberSetting({
      ...REQUIREMENT_FIELDS.failedPct,
      label: 'Failed satellites',
      default: 2,
      help: 'The share of the satellites that have failed, at random.',
    }),
  },
  blocks: failureBlocks,
} satisfies AnalysisUnit<Failures>;
