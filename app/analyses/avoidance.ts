import { formatLatitude, formatNumber, formatPercent, formatShort, quoted } from '../basics/format';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import { describeSettings } from '../coverage/describe';
import type { CoverageSettings } from '../coverage/settings';
import type { AreaFigures, RowFigures } from '../results';
import { meritColumns } from '../tables/coverage';
import { tableOf, type Column } from '../tables/table';
import { answerBlocks, captionedTable, keyFigures } from './commonBlocks';
import type { AnalysisUnit } from './unit';

/** A design's coverage under one rule. */
export interface Served {
  overall: AreaFigures;
  /** By latitude, or where sites are the service area, for each of those. */
  places: (RowFigures & { name?: string })[];
  marginKm?: number;
}

export interface AvoidanceCost {
  kind: 'avoidance';
  settings: CoverageSettings;
  satellites: number;
  /** The widest of the shells' and the served sites'. */
  avoidanceDeg: number;
  avoiding: Served;
  ignoring: Served;
}

/** The proof's tolerance. */
const SAME_KM = 0.05;

const PERCENT = { unit: '%', format: 'percent' } as const;
const PLACE_COLUMNS: Column[] = [
  { key: 'name', label: 'Site' },
  { key: 'latDeg', label: 'Latitude', unit: '°', format: 'short' },
  { key: 'availabilityPct', label: 'Availability', ...PERCENT },
  { key: 'availabilityWithoutPct', label: 'Availability, no avoidance', ...PERCENT },
  { key: 'meanFold', label: 'Mean fold', format: 2 },
  { key: 'meanFoldWithout', label: 'Mean fold, no avoidance', format: 2 },
  {
    key: 'barredPct',
    label: 'Excluded',
    unit: '%',
    format: 1,
    help: 'The share of the satellites in view that are too close to the GSO arc.',
  },
];

function barredPct(meanFold: number, meanFoldWithout: number): number | undefined {
  return meanFoldWithout ? Math.max(0, 100 * (1 - meanFold / meanFoldWithout)) : undefined;
}

function avoidanceBlocks({
  settings,
  satellites,
  avoidanceDeg,
  avoiding,
  ignoring,
}: AvoidanceCost): Block[] {
  const places = avoiding.places.map(({ name, latDeg, availabilityPct, meanFold }, at) => ({
    name,
    latDeg,
    availabilityPct,
    availabilityWithoutPct: ignoring.places[at].availabilityPct,
    meanFold,
    meanFoldWithout: ignoring.places[at].meanFold,
    barredPct: barredPct(meanFold, ignoring.places[at].meanFold),
  }));
  const worst = places.reduce((most, own) =>
    (own.barredPct ?? 0) > (most.barredPct ?? 0) + 1e-9 ? own : most,
  );
  const [now, before] = [avoiding, ignoring].map(({ overall }) => overall);
  const [lostPct, areSites] = [
    barredPct(now.meanFold, before.meanFold) ?? 0,
    places[0].name !== undefined,
  ];
  const byLatitude = (
    title: string,
    name: string,
    keys: [string, Exclude<keyof typeof worst, 'name'>][],
  ): Figure =>
    plotFigure({
      title,
      x: { name: 'Latitude (°)' },
      y: { name },
      series: keys.map(([label, key], at) => ({
        name: label,
        style: areSites ? 'dots' : at ? 'dashed' : 'line',
        colourIndex: at ? 8 : 0,
        points: places.map((place) => [place.latDeg, place[key] ?? null]),
      })),
    });
  // Each margin is a lower bound with a tolerance, and avoidance cannot widen one.
  const marginKm = avoiding.marginKm && Math.min(avoiding.marginKm, ignoring.marginKm ?? Infinity);
  const rows = [
    { rule: `${formatShort(avoidanceDeg)}° of avoidance`, ...now, marginKm },
    { rule: 'No avoidance', ...before, marginKm: ignoring.marginKm },
  ];
  const where =
    worst.name === undefined ? formatLatitude(Number(worst.latDeg.toFixed(1))) : quoted(worst.name);
  const title = areSites ? 'At each site' : 'By latitude';
  return [
    keyFigures(
      {
        key: 'availabilityPct',
        label: 'Availability with avoidance',
        ...PERCENT,
        value: now.availabilityPct,
      },
      {
        key: 'availabilityWithoutPct',
        label: 'Availability, no avoidance',
        ...PERCENT,
        value: before.availabilityPct,
      },
      {
        key: 'barredPct',
        label: 'Satellites in view excluded',
        unit: '%',
        format: 0,
        value: lostPct,
      },
      {
        key: 'lostSatellites',
        label: 'Equivalent satellites lost',
        format: 0,
        help: `The mean fold falls as if this many of the ${formatNumber(satellites)} satellites were missing.`,
        value: (satellites * lostPct) / 100,
      },
    ),
    ...answerBlocks(
      now.availabilityPct < before.availabilityPct
        ? `Avoiding the GSO arc by ${formatShort(avoidanceDeg)}° lowers availability from ${formatPercent(before.availabilityPct)} % to ${formatPercent(now.availabilityPct)} %.`
        : `Avoiding the GSO arc by ${formatShort(avoidanceDeg)}° leaves availability at ${formatPercent(now.availabilityPct)} %.`,
      lostPct > 0 &&
        `Avoidance excludes ${formatNumber(lostPct)} % of the satellites in view on average, and up to ${formatNumber(worst.barredPct!)} % at ${where}.`,
      marginKm! > 0 &&
        ignoring.marginKm! - marginKm! < SAME_KM &&
        'The coverage margin does not change, because avoidance does not affect the point that limits it.',
    ),
    captionedTable(
      'avoidance',
      tableOf(
        'With and without avoidance',
        [
          { key: 'rule', label: 'Rule' },
          ...meritColumns(['marginKm', 'continuousAreaPct', 'availabilityPct', 'meanFold']),
        ],
        rows,
      ),
      `${describeSettings(settings)}. This is not an EPFD compliance check.`,
    ),
    plots(
      byLatitude('Availability by latitude', 'Availability (%)', [
        ['With avoidance', 'availabilityPct'],
        ['No avoidance', 'availabilityWithoutPct'],
      ]),
      byLatitude('Satellites in view that are excluded', 'Excluded (%)', [
        ['Excluded', 'barredPct'],
      ]),
    ),
    {
      file: 'avoidance-latitude',
      table: tableOf(title, PLACE_COLUMNS, places),
      isDataOnly: !areSites,
      isSeries: !areSites,
    },
  ];
}

export const AVOIDANCE = {
  title: 'GSO arc avoidance',
  page: 'coverage',
  settings: {},
  blocks: avoidanceBlocks,
} satisfies AnalysisUnit<AvoidanceCost>;
