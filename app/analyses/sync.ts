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
import { applying, seriesTable } from './commonBlocks';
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
  { key: 'equalNodeRateKm', label: 'At equal node rate', unit: 'km', format: 1 },
  { key: 'equalCycleKm', label: 'At equal repeat cycle', unit: 'km', format: 2 },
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
    title: `Altitudes in step with ${reference.name}`,
    x: {
      name: 'Inclination (°)',
      min: curve[0].inclinationDeg,
      max: curve[curve.length - 1].inclinationDeg,
      interval: 15,
    },
    y: { name: 'Mean altitude (km)', min: 0, max },
    series: [
      ...(isPolar ? [] : [curveOf('Equal node rate', 'equalNodeRateKm', sync)]),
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
    'Where each shell would have to fly',
    columns,
    shells,
    ({ index, equalNodeRateKm }) => ({
      colourIndex: index,
      marks: {
        equalNodeRateKm: isInBelt(equalNodeRateKm)
          ? { tone: 'warning', note: 'in the belt' }
          : undefined,
      },
    }),
  );
  const hasNone = shells.some(({ equalNodeRateKm }) => equalNodeRateKm === undefined);
  return {
    ...table,
    caption: hasNone
      ? 'Where no altitude is given, no orbit above the ground has the reference’s node rate at that inclination.'
      : undefined,
  };
}

export function describeAtOffset({
  atOffset: { altitudeKm, equalCycleDeg, equalNodeRateDeg },
}: Synchronisation): string {
  const at = `At ${formatNumber(altitudeKm, 2)} km`;
  if (altitudeKm < LIMITS.lowestAltitudeKm)
    return `${at} there is no orbit: the lowest is ${LIMITS.lowestAltitudeKm} km.`;
  const cycle =
    equalCycleDeg === undefined
      ? 'no inclination has the same repeat cycle, as J2 cannot make up so large a difference in height'
      : `${formatNumber(equalCycleDeg, 2)}° has the same repeat cycle`;
  const node =
    equalNodeRateDeg === undefined
      ? 'no plane turns fast enough to match the node rate'
      : `${formatNumber(equalNodeRateDeg, 2)}° has the same node rate`;
  return `${at}, ${cycle}, and ${node}.`;
}

export function describeAtInclination({
  atInclination: { inclinationDeg, equalCycleKm, equalNodeRateKm },
}: Synchronisation): string {
  const cycle =
    equalCycleKm === undefined
      ? 'no orbit above the ground has the same repeat cycle'
      : `${formatNumber(equalCycleKm, 2)} km has the same repeat cycle`;
  const node =
    equalNodeRateKm === undefined
      ? 'no orbit above the ground has the same node rate'
      : `${formatNumber(equalNodeRateKm, 1)} km has the same node rate`;
  return `At ${formatShort(inclinationDeg)}°, ${cycle}, and ${node}.`;
}

export function syncBlocks(sync: Synchronisation): Block[] {
  const polar = `${sync.reference.name} is polar, so its node stands still. Only another polar orbit matches that, and it does so at any altitude.`;
  const leftOut = `The curves are for circular orbits, and leave out ${listOf(sync.eccentric, 'and')}.`;
  return applying(
    { text: `${describeAtOffset(sync)} ${describeAtInclination(sync)}` },
    sync.isPolar && { text: polar },
    sync.eccentric.length > 0 && { text: leftOut },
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
      help: 'Height of a companion above the reference shell; negative is lower.',
    }),
    companionInclinationDeg: numberSetting({
      ...FIELDS.inclinationDeg,
      label: 'Companion’s inclination',
      default: 45,
      help: 'An inclination whose synchronous altitudes you want.',
    }),
  },
  blocks: syncBlocks,
} satisfies AnalysisUnit<Synchronisation>;
