import { FIELDS } from '../basics/fields';
import { formatNumber, formatShort, listOf } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotSeries } from '../charts/plot';
import type { Chain } from '../shells/chain';
import type { Named } from '../shells/figures';
import type { PatternFigures } from '../shells/shells';
import { shellColumns } from '../tables/shells';
import { tableOf, type Column, type Table } from '../tables/table';
import { applying, keyFigures, method, sentences, seriesTable, type Tile } from './commonBlocks';
import { numberSetting, referenceSetting, type AnalysisUnit } from './unit';

/** Orbits in step with a reference shell. A value is absent where there is no such orbit. */
export interface Synchronised {
  inclinationDeg: number;
  equalNodeRateKm?: number;
  equalCycleKm?: number;
}

export interface Synchronisation {
  kind: 'sync';
  reference: PatternFigures;
  isPolar: boolean;
  /** Shells that are left out, as the curves are for circles. */
  eccentric: string[];
  curve: Synchronised[];
  shells: (Named & Synchronised & { altitudeKm: number })[];
  atInclination: Synchronised;
  atOffset: { altitudeKm: number; equalNodeRateDeg?: number; equalCycleDeg?: number };
  /** The chains at the asked offset and at the asked inclination. */
  companions: { byOffset?: Chain; byInclination?: Chain };
}

/** The inner Van Allen belt, as the paper gives it (§2.2). */
const BELT_KM = { from: 1500, to: 5000 } as const;

export function isInBelt(altitudeKm = NaN): boolean {
  return altitudeKm >= BELT_KM.from && altitudeKm <= BELT_KM.to;
}

const SOLUTION_COLUMNS: Column[] = [
  { key: 'equalNodeRateKm', label: 'Altitude for equal RAAN rate', unit: 'km', format: 1 },
  { key: 'equalCycleKm', label: 'Altitude for equal repeat cycle', unit: 'km', format: 2 },
];

function shellMarkers({ shells }: Synchronisation): PlotSeries[] {
  return shells.map(({ name, index, inclinationDeg, altitudeKm }) => ({
    name,
    colourIndex: index,
    style: 'marker',
    points: [[inclinationDeg, altitudeKm]],
  }));
}

function curveOf(
  name: string,
  key: 'equalNodeRateKm' | 'equalCycleKm',
  { curve }: Synchronisation,
): PlotSeries {
  const style = key === 'equalCycleKm' ? 'dashed' : 'line';
  return { name, style, points: curve.map((point) => [point.inclinationDeg, point[key] ?? null]) };
}

export function syncFigure(sync: Synchronisation): Figure {
  const { reference, curve, isPolar } = sync;
  const highestKm = Math.max(
    BELT_KM.from + 500,
    ...curve.map(({ equalNodeRateKm = 0 }) => equalNodeRateKm),
    ...sync.shells.map(({ altitudeKm }) => altitudeKm),
  );
  const max = 1000 * Math.ceil(Math.min(highestKm, 5000 + 4 * reference.altitudeKm) / 1000);
  return plotFigure({
    title: `Altitudes synchronised with ${reference.name}`,
    x: {
      name: 'Inclination (°)',
      min: curve[0].inclinationDeg,
      max: curve[curve.length - 1].inclinationDeg,
      interval: 15,
    },
    y: { name: 'Mean altitude (km)', min: 0, max },
    series: [
      ...(isPolar ? [] : [curveOf('Equal RAAN rate', 'equalNodeRateKm', sync)]),
      curveOf('Equal repeat cycle', 'equalCycleKm', sync),
      ...shellMarkers(sync),
    ],
    guides: [{ label: 'Inner Van Allen belt', y: BELT_KM.from, to: Math.min(max, BELT_KM.to) }],
    height: 300,
  });
}

export function cycleCloseUpFigure(sync: Synchronisation): Figure {
  const near = sync.shells.filter(
    ({ altitudeKm }) => Math.abs(altitudeKm - sync.reference.altitudeKm) < 100,
  );
  return plotFigure({
    title: 'Equal repeat cycle, close up',
    x: {
      name: 'Inclination (°)',
      max: sync.curve[sync.curve.length - 1].inclinationDeg,
      interval: 15,
    },
    y: { name: 'Mean altitude (km)' },
    series: [
      curveOf('Equal repeat cycle', 'equalCycleKm', sync),
      ...shellMarkers({ ...sync, shells: near }),
    ],
  });
}

function syncTable({ shells }: Synchronisation): Table {
  const columns = [...shellColumns(['name', 'inclinationDeg', 'altitudeKm']), ...SOLUTION_COLUMNS];
  const table = tableOf(
    'Synchronised altitude of each shell',
    columns,
    shells,
    ({ index, equalNodeRateKm }) => ({
      colourIndex: index,
      marks: {
        equalNodeRateKm: isInBelt(equalNodeRateKm)
          ? { tone: 'warning', note: 'in the Van Allen belt' }
          : undefined,
      },
    }),
  );
  const hasNone = shells.some(({ equalNodeRateKm }) => equalNodeRateKm === undefined);
  return {
    ...table,
    caption: hasNone
      ? 'Where no altitude is given, no orbit above the ground has the reference shell’s RAAN rate at that inclination.'
      : undefined,
  };
}

function describeAtOffset({
  reference,
  atOffset: { altitudeKm, equalCycleDeg, equalNodeRateDeg },
}: Synchronisation): string {
  const at = `At ${formatNumber(altitudeKm, 2)} km`;
  if (altitudeKm < LIMITS.lowestAltitudeKm)
    return `${at} there is no orbit: the lowest is ${LIMITS.lowestAltitudeKm} km.`;
  const [cycle, node] = [equalCycleDeg, equalNodeRateDeg].map((deg) =>
    deg === undefined ? 'no inclination' : `an inclination of ${formatNumber(deg, 2)}°`,
  );
  return `${at}, ${cycle} gives the repeat cycle of ${reference.name}, and ${node} gives its RAAN rate.`;
}

function describeAtInclination({
  atInclination: { inclinationDeg, equalCycleKm, equalNodeRateKm },
}: Synchronisation): string {
  const [cycle, node] = [equalCycleKm, equalNodeRateKm].map((km, at) =>
    km === undefined ? 'no altitude' : `${formatNumber(km, at ? 1 : 2)} km`,
  );
  return `At ${formatShort(inclinationDeg)}°, ${cycle} gives the same repeat cycle, and ${node} gives the same RAAN rate.`;
}

function syncTiles({ atOffset, atInclination }: Synchronisation): Block {
  const [atKm, atDeg] = [
    `at ${formatNumber(atOffset.altitudeKm, 2)}\u00a0km`,
    `at ${formatShort(atInclination.inclinationDeg)}°`,
  ];
  const tile = (key: string, label: string, unit: string, value?: number): Tile => ({
    key,
    label,
    unit,
    format: 2,
    value: value ?? 'none',
  });
  return keyFigures(
    tile('equalCycleDeg', `Equal repeat cycle ${atKm}`, '°', atOffset.equalCycleDeg),
    tile('equalNodeRateDeg', `Equal RAAN rate ${atKm}`, '°', atOffset.equalNodeRateDeg),
    tile('equalCycleKm', `Equal repeat cycle ${atDeg}`, 'km', atInclination.equalCycleKm),
    {
      ...tile('equalNodeRateKm', `Equal RAAN rate ${atDeg}`, 'km', atInclination.equalNodeRateKm),
      format: 1,
    },
  );
}

export function syncBlocks(sync: Synchronisation): Block[] {
  const polar = `${sync.reference.name} is polar, so its RAAN is constant. Only another polar orbit matches that, at any altitude.`;
  const leftOut = `The curves are for circular orbits, and leave out ${listOf(sync.eccentric, 'and')}.`;
  return applying(
    syncTiles(sync),
    sentences(describeAtOffset(sync), describeAtInclination(sync)),
    method(
      'Two shells are synchronised if they have the same repeat cycle or the same RAAN rate under J2. Where no value is given, J2 cannot make up the difference in altitude or inclination.',
      sync.isPolar && polar,
      sync.eccentric.length > 0 && leftOut,
    ),
    plots(syncFigure(sync)),
    plots(cycleCloseUpFigure(sync)),
    { file: 'sync', table: syncTable(sync) },
    seriesTable('sync-curve', ['inclinationDeg', 'equalNodeRateKm', 'equalCycleKm'], sync.curve),
  );
}

export const SYNC = {
  title: 'Synchronisation',
  page: 'design',
  settings: {
    ...referenceSetting('Reference'),
    companionOffsetKm: numberSetting({
      label: 'Companion’s offset',
      unit: 'km',
      min: -10_000,
      max: 10_000,
      default: -5,
      help: 'The altitude of a second shell relative to the reference shell; negative is lower.',
    }),
    companionInclinationDeg: numberSetting({
      ...FIELDS.inclinationDeg,
      label: 'Companion’s inclination',
      default: 45,
      help: 'The inclination of a second shell, for which the synchronised altitudes are found.',
    }),
  },
  blocks: syncBlocks,
} satisfies AnalysisUnit<Synchronisation>;
