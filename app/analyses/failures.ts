import {
  formatAvailability,
  formatDuration,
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
import { captionedTable, cellFile, cellMap, sentences } from './commonBlocks';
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
}

const LISTED_PCTS = [0, 0.5, 1, 2, 5, 10, 20];
const COLUMNS: Column[] = [
  { key: 'failedPct', label: 'Satellites out', unit: '%', format: 'short' },
  {
    key: 'availabilityPct',
    label: 'Availability',
    unit: '%',
    format: 'fine-percent',
    help: 'The mean over the target.',
  },
  {
    key: 'dailyOutageS',
    label: 'Unserved each day',
    unit: 'min',
    format: 'minutes',
    help: 'At the average place.',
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
  return `With only ${plural(satellites, 'satellite')}, that is an average of good and bad days: there is a ${formatPercent(anyOutPct, 0)} % chance that any is out, and with one out the average place is served ${formatPercent(availabilityWithOneOut(failures))} % of the time.`;
}

const SPARES_SUFFICE_PCT = 95;

function describeSpares({ failedPct, map: { satellites } }: Failures): string | undefined {
  if (!failedPct) return undefined;
  const spares = mostOut(satellites, failedPct, SPARES_SUFFICE_PCT / 100);
  return `On average ${formatShort((satellites * failedPct) / 100, 1)} of the ${formatNumber(satellites)} are out; ${plural(spares, 'spare')} would replace them all in ${SPARES_SUFFICE_PCT} % of cases, once they had drifted to the right planes. The launch campaign carries none.`;
}

/** Exactly one, any as likely as another: a place loses service if it is one of just enough. */
export function availabilityWithOneOut({ map, timeByFold }: Failures): number {
  const { requiredFold } = map.settings;
  const lost = ((timeByFold.at(requiredFold) ?? 0) * requiredFold) / map.satellites;
  return (100 * (sum(timeByFold.slice(requiredFold)) - lost)) / sum(timeByFold);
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
    title: 'Availability against satellites out',
    x: { name: 'Satellites out (%)', min: 0, max: mostPct },
    y: { name: 'Availability (%)', max: whole.availabilityPct > 99 ? 100 : undefined },
    series: [
      {
        name: 'Mean over the target',
        style: 'line',
        colourIndex: 0,
        points: curvePcts.map((pct) => [pct, availabilityWith(failures, pct)]),
      },
      {
        name: `${formatShort(failedPct)} % out`,
        style: 'marker',
        points: [[failedPct, asked.availabilityPct]],
      },
    ],
    height: 220,
  });
  const table = tableOf('By the share out', COLUMNS, rows, (row) => ({
    marks: { failedPct: row.failedPct === failedPct ? { tone: 'changed' } : undefined },
  }));
  const content = {
    title: `Availability with ${formatShort(failedPct)} % out`,
    caption: describeSettings(map.settings),
    cells: { layer: map, scale: metricScale('availabilityPct', [map.values], 0) },
  };
  return [
    sentences(
      `With ${formatShort(failedPct)} % of the satellites out, the average place of ${describeWhere(map.settings)} is served ${formatAvailability(asked.availabilityPct)} % of the time, against ${formatAvailability(whole.availabilityPct)} % with none.`,
      `That is ${formatDuration(asked.dailyOutageS)} unserved a day, on average. The worst place has ${formatAvailability(worstPct)} %.`,
      failedPct > 0 &&
        whole.availabilityPct === 100 &&
        failures.timeByFold[map.settings.requiredFold] > 0 &&
        'So it cannot promise unbroken service: at times, some places have no satellite to spare.',
      describeFew(failures) ?? describeSpares(failures),
    ),
    plots(curve),
    { pictures: [cellMap(content, meritOf('availabilityPct'))] },
    captionedTable(
      'failures',
      table,
      'Each satellite fails apart from the others, and none moves to fill a gap. These are expected values, exact from the time at each fold.',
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
      label: 'Satellites out',
      default: 2,
      help: 'The share of the satellites that have failed, at random.',
    }),
  },
  blocks: failureBlocks,
} satisfies AnalysisUnit<Failures>;
