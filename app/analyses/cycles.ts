import { FIELDS } from '../basics/fields';
import { capitalised, formatNumber, formatShort, plural } from '../basics/format';
import { plots, type Block } from '../blocks';
import { plotFigure } from '../charts/plot';
import type { Chain } from '../shells/chain';
import type { PatternFigures } from '../shells/shells';
import { shellColumns } from '../tables/shells';
import { tableOf, type Column, type Table } from '../tables/table';
import { keyFigures, method, sentences } from './commonBlocks';
import {
  numberSetting,
  referenceSetting,
  type AnalysisUnit,
  type Setting,
  type ValuesOf,
} from './unit';

const SETTINGS = {
  ...referenceSetting('Reference shell'),
  lowestCycleKm: numberSetting({
    ...FIELDS.altitudeKm,
    label: 'From',
    default: 300,
    help: 'The lowest mean altitude to list.',
  }),
  highestCycleKm: numberSetting({
    ...FIELDS.altitudeKm,
    label: 'To',
    default: 600,
    help: 'The highest mean altitude to list.',
  }),
  longestCycleDays: numberSetting({
    label: 'Longest cycle',
    unit: 'days',
    min: 1,
    max: 60,
    whole: true,
    default: 4,
    help: 'The most nodal days that a listed cycle may take.',
  }),
  sunSynchronous: {
    type: 'switch',
    label: 'Sun-synchronous',
    default: false as boolean,
    help: 'List sun-synchronous cycles.',
  },
} satisfies Record<string, Setting>;

export interface CycleChoice {
  cycle: string;
  inclinationDeg: number;
  altitudeKm: number;
  trackSpacingDeg: number;
  bandWidthDeg?: number;
  equatorSharePct?: number;
  /** The share if the footprint were the reference shell's at every altitude. */
  equalFootprintSharePct?: number;
  satellitesPerChain: number;
  chainsNeeded?: number;
  satellitesNeeded?: number;
  chain: Chain;
}

export interface Cycles {
  kind: 'cycles';
  settings: ValuesOf<typeof SETTINGS>;
  reference: PatternFigures;
  phaseSpacingDeg: number;
  cycles: CycleChoice[];
}

const COLUMNS: Column[] = [
  { key: 'cycle', label: 'Revolutions/days' },
  ...shellColumns(['altitudeKm']),
  { key: 'inclinationDeg', label: 'Incl.', unit: '°', format: 2, help: 'Inclination.' },
  { key: 'trackSpacingDeg', label: 'Track spacing', unit: '°', format: 2 },
  {
    key: 'bandWidthDeg',
    label: 'Band width',
    unit: '°',
    format: 2,
    help: 'Twice the half-width dr.',
  },
  {
    key: 'equatorSharePct',
    label: 'Equator share',
    unit: '%',
    format: 1,
    help: 'The share of the equator that one chain’s northbound tracks cover continuously.',
  },
  {
    key: 'equalFootprintSharePct',
    label: 'Share at equal footprint',
    unit: '%',
    format: 1,
    help: 'The equator share if the footprint were the same as the reference shell’s at every altitude.',
  },
  {
    key: 'satellitesPerChain',
    label: 'Satellites per chain',
    format: 0,
    help: 'Satellites in one chain at this phase step.',
  },
  {
    key: 'chainsNeeded',
    label: 'Chains needed',
    format: 0,
    help: 'The number of chains whose equator shares add up to 100 %.',
  },
  { key: 'satellitesNeeded', label: 'Satellites needed', format: 0 },
];

export function cycleTable({ cycles, reference, settings }: Cycles): Table {
  const own = `${reference.revolutions}/${reference.days}`;
  const columns = COLUMNS.filter(({ key }) => key !== 'inclinationDeg' || settings.sunSynchronous);
  const table = tableOf('Repeat orbits', columns, cycles, ({ cycle }) => ({
    marks: { cycle: cycle === own ? { tone: 'changed', note: 'in use' } : undefined },
  }));
  const isBandless = cycles.some(({ chainsNeeded }) => chainsNeeded === undefined);
  return {
    ...table,
    caption: isBandless
      ? 'A cycle has no equator share if neighbouring footprints do not overlap, or if its track does not cross the equator.'
      : undefined,
  };
}

function cycleBlocks(result: Cycles): Block[] {
  const { cycles, settings, reference, phaseSpacingDeg } = result;
  const [orbits, inclined] = settings.sunSynchronous
    ? ['sun-synchronous orbit', '']
    : ['orbit', ` at ${formatShort(reference.inclinationDeg)}°`];
  const longest = plural(settings.longestCycleDays, 'day');
  const span = `from ${formatShort(settings.lowestCycleKm)} to ${formatShort(settings.highestCycleKm)} km`;
  if (!cycles.length) {
    const limit = settings.sunSynchronous
      ? '; no circular orbit above about 5,970 km is sun-synchronous'
      : '';
    return [
      sentences(
        `No ${orbits}${inclined} ${span} repeats within ${longest}.`,
        `Widen the range or allow a longer cycle${limit}.`,
      ),
    ];
  }
  const points = (key: 'equatorSharePct' | 'equalFootprintSharePct'): [number, number][] =>
    cycles.flatMap((cycle) =>
      cycle[key] === undefined ? [] : [[cycle.satellitesPerChain, cycle[key]]],
    );
  const shares = plotFigure({
    title: 'Equator share against satellites per chain',
    caption: 'Each point is a repeat cycle.',
    x: { name: 'Satellites in one chain', min: 0 },
    y: { name: 'Equator share (%)', min: 0 },
    series: [
      {
        name: 'With this beam',
        style: 'marker',
        colourIndex: reference.index,
        points: points('equatorSharePct'),
      },
      { name: 'Share at equal footprint', style: 'dots', points: points('equalFootprintSharePct') },
    ],
    guides: [{ label: 'three chains cover the equator', y: 100 / 3 }],
  });
  const fewest = cycles
    .filter(({ satellitesNeeded }) => satellitesNeeded)
    .sort((a, b) => a.satellitesNeeded! - b.satellitesNeeded!)
    .at(0);
  return [
    keyFigures(
      { key: 'cycles', label: 'Repeat cycles', format: 0, value: cycles.length },
      { key: 'phaseSpacingDeg', label: 'Phase step', unit: '°', format: 2, value: phaseSpacingDeg },
      fewest
        ? { key: 'cycle', label: 'Cycle with fewest satellites', value: fewest.cycle }
        : { key: 'banded', label: 'Cycles with a continuous band', format: 0, value: 0 },
      {
        key: 'satellitesNeeded',
        label: 'Satellites needed',
        format: 0,
        value: fewest?.satellitesNeeded,
      },
    ),
    sentences(
      `${capitalised(span)}, ${plural(cycles.length, orbits)}${inclined} ${cycles.length > 1 ? 'repeat' : 'repeats'} within ${longest}.`,
      fewest
        ? `Estimated from band widths, cycle ${fewest.cycle} at ${formatNumber(fewest.altitudeKm)} km covers the equator with the fewest satellites: ${formatNumber(fewest.satellitesNeeded!)} in ${plural(fewest.chainsNeeded!, 'chain')}.`
        : 'At this phase step, no chain covers a continuous band across the equator.',
    ),
    { file: 'cycles', table: cycleTable(result) },
    ...(points('equatorSharePct').length ? [plots(shares)] : []),
    method(
      `A chain is a set of satellites spaced along one repeating ground track. Each chain here has the beam of ${reference.name}, and satellites ${formatNumber(phaseSpacingDeg, 2)}° apart.`,
      'A short cycle leaves wide gaps between its tracks. A long cycle has closer tracks, and needs more satellites per chain. A higher orbit also has a wider footprint; the share at equal footprint removes that effect.',
    ),
  ];
}

export const CYCLES = {
  title: 'Repeat cycles',
  page: 'design',
  settings: SETTINGS,
  blocks: cycleBlocks,
} satisfies AnalysisUnit<Cycles>;
