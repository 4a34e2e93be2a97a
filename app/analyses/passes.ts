import { formatDuration, formatNumber, plural, quoted } from '../basics/format';
import { sum } from '../basics/maths';
import { warning, type Block } from '../blocks';
import { describeDaylight } from '../coverage/describe';
import { foldNeededAt } from '../coverage/serviceArea';
import { GATEWAY_RULE } from '../network/settings';
import { meritColumns } from '../tables/coverage';
import { prose, tableOf, type Column, type Table } from '../tables/table';
import { applying, extremeOf, keyFigures, method, sentences } from './commonBlocks';
import { numberSetting, type AnalysisUnit } from './unit';

/** One satellite's service at one site, in seconds after the epoch. */
export interface Pass {
  satellite: string;
  riseS: number;
  setS: number;
  peakS: number;
  peakElevationDeg: number;
}

export interface Passes {
  kind: 'passes';
  epoch: string;
  /** When the span starts, after the epoch. */
  startS: number;
  spanS: number;
  /** Longer than the span if that would have given too many passes. */
  askedS: number;
  requiredFold: number;
  minSunElevationDeg?: number;
  sites: { name: string; gateway?: boolean; passes: Pass[] }[];
  areContacts: boolean;
  /** No beam reaches a site from lower than this. */
  beamElevationDeg: number;
  /** The highest of the users' own masks. */
  maskDeg: number;
}

const MOST_SHOWN = 2000;

const COLUMNS: Column[] = [
  { key: 'site', label: 'Site' },
  { key: 'satellite', label: 'Satellite' },
  {
    key: 'riseUtc',
    label: 'Rise',
    unit: 'UTC',
    help: 'The start of the pass; blank if the pass began before the span.',
  },
  {
    key: 'setUtc',
    label: 'Set',
    unit: 'UTC',
    help: 'The end of the pass; blank if the pass continues after the span.',
  },
  { key: 'durationS', label: 'Duration', format: 'duration', help: 'Within the span.' },
  { key: 'peakElevationDeg', label: 'Peak elevation', unit: '°', format: 1 },
];

const SUMMARY_COLUMNS: Column[] = [
  { key: 'name', label: 'Site' },
  { key: 'passes', label: 'Passes', format: 0 },
  { key: 'meanDurationS', label: 'Mean pass', format: 'duration' },
  ...meritColumns(['availabilityPct', 'maxGapS', 'meanGapS']),
];

/** The lengths of the times with fewer satellites in service than the fold. */
function gapsAmong(passes: Pass[], { startS, spanS }: Passes, requiredFold: number): number[] {
  const events = passes
    .flatMap(({ riseS, setS }) => [
      [riseS, 1],
      [setS, -1],
    ])
    .sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  const gaps: number[] = [];
  let [fold, sinceS] = [0, startS];
  for (const [timeS, change] of events) {
    fold += change;
    if (change > 0 && fold === requiredFold) gaps.push(timeS - sinceS);
    if (change < 0 && fold === requiredFold - 1) sinceS = timeS;
  }
  return [...gaps, startS + spanS - sinceS].filter((lengthS) => lengthS > 0);
}

function summaryTable(result: Passes): Table {
  const rows = result.sites.map(({ name, gateway, passes }) => {
    const gaps = gapsAmong(passes, result, foldNeededAt({ gateway }, result.requiredFold));
    return {
      name,
      passes: passes.length,
      meanDurationS: passes.length
        ? sum(passes.map(({ riseS, setS }) => setS - riseS)) / passes.length
        : undefined,
      availabilityPct: 100 * (1 - sum(gaps) / result.spanS),
      maxGapS: gaps.reduce((a, b) => Math.max(a, b), 0),
      meanGapS: gaps.length && sum(gaps) / gaps.length,
    };
  });
  return {
    ...tableOf('Revisit at each site', SUMMARY_COLUMNS, rows),
    caption:
      'Gaps are cut off at the start and end of the span, so the longest may be underestimated. Use a span that holds several gaps.',
  };
}

function passBlocks(result: Passes): Block[] {
  const { epoch, startS, spanS, askedS, sites, minSunElevationDeg } = result;
  const epochMs = Date.parse(epoch);
  const all = sites
    .flatMap(({ name, passes }) => passes.map((pass) => ({ site: name, ...pass })))
    .sort((a, b) => a.riseS - b.riseS);
  const exact = (timeS: number): string =>
    new Date(Math.round(epochMs + 1000 * timeS)).toISOString();
  const plain = (timeS: number): string =>
    exact(timeS + 0.5)
      .slice(0, 19)
      .replace('T', ' ');
  const rowsOf = (passes: typeof all, timeOf: typeof exact): object[] =>
    passes.map(({ site, satellite, riseS, setS, peakS, peakElevationDeg }) => ({
      site,
      satellite,
      riseUtc: riseS > startS ? timeOf(riseS) : '',
      setUtc: setS < startS + spanS ? timeOf(setS) : '',
      durationS: setS - riseS,
      peakElevationDeg,
      peakUtc: timeOf(peakS),
    }));
  const [hasUsers, hasGateways] = [false, true].map((is) =>
    sites.some(({ gateway = false }) => gateway === is),
  );
  const light =
    minSunElevationDeg === undefined || !hasUsers
      ? ''
      : `, ${describeDaylight(minSunElevationDeg)}`;
  const { areContacts, beamElevationDeg, maskDeg } = result;
  const userRule = areContacts
    ? 'A contact lasts while the satellite is above the site’s mask, or its horizon, whatever its beam.'
    : 'A pass lasts while the site is inside the beam and the satellite is above the site’s mask.';
  const isMaskIdle = hasUsers && !areContacts && maskDeg > 0 && maskDeg < beamElevationDeg;
  const rule = prose(hasUsers && userRule, hasGateways && GATEWAY_RULE);
  const table = {
    ...tableOf('Passes', COLUMNS, rowsOf(all.slice(0, MOST_SHOWN), plain)),
    caption:
      all.length > MOST_SHOWN
        ? `These are the first ${formatNumber(MOST_SHOWN)}. The exported passes.csv has them all.`
        : undefined,
  };
  const summary = summaryTable(result);
  const bySite = summary.rows.map(({ cells }) => cells as Record<string, number>);
  const [, count, mean, , gap] = SUMMARY_COLUMNS;
  return applying(
    keyFigures(
      { ...count, value: all.length },
      {
        ...mean,
        value: all.length ? sum(all.map(({ riseS, setS }) => setS - riseS)) / all.length : 'none',
      },
      {
        key: 'peakElevationDeg',
        label: 'Highest elevation',
        unit: '°',
        format: 1,
        value: extremeOf(Math.max, all, 'peakElevationDeg'),
      },
      {
        ...gap,
        label: sites.length > 1 ? `${gap.label}, worst site` : gap.label,
        value: extremeOf(Math.max, bySite, 'maxGapS'),
      },
    ),
    sentences(
      `${sites.length === 1 ? `${quoted(sites[0].name)} has` : `The ${plural(sites.length, 'site')} have`} ${formatNumber(all.length)} ${all.length === 1 ? 'pass' : 'passes'} in the ${formatDuration(spanS)} from ${plain(startS)} UTC${light}.`,
      isMaskIdle &&
        `The beam serves only above ${formatNumber(beamElevationDeg, 1)}°, so the mask changes nothing; for a ground station, make the site a gateway.`,
    ),
    spanS < askedS &&
      warning(
        `${formatDuration(askedS)} would give too many passes, so the table ends after ${formatDuration(spanS)}. Fewer sites or satellites allow a longer span.`,
      ),
    method(rule, 'Rise and set times are solved for, not sampled.'),
    { file: 'pass-summary', table: summary },
    all.length > 0 && { file: 'passes', table, isShownOnly: true },
    {
      file: 'passes',
      isDataOnly: true,
      isSeries: true,
      // It may be long, and only a file needs it.
      get table(): Table {
        return tableOf(
          'Passes',
          [...COLUMNS, { key: 'peakUtc', label: 'Peak' }],
          rowsOf(all, exact),
        );
      },
    },
  );
}

export const PASSES = {
  title: 'Passes',
  page: 'coverage',
  settings: {
    passSite: {
      type: 'site',
      default: '',
      help: 'The one site whose passes are listed, by its name or id (default: all).',
    },
    passStart: {
      type: 'date',
      label: 'Start',
      help: 'The date, in UTC, from which passes are listed (default: the epoch).',
      default: '',
    },
    passDays: numberSetting({
      label: 'Span',
      unit: 'days',
      min: 0.01,
      max: 366,
      default: 1,
      help: 'The period for which passes are listed.',
    }),
    passContacts: {
      type: 'switch',
      label: 'Use the elevation mask only',
      default: false as boolean,
      help: 'List every pass above a user’s elevation mask, ignoring the beam and daylight. Gateways are always listed this way.',
    },
  },
  blocks: passBlocks,
} satisfies AnalysisUnit<Passes>;
