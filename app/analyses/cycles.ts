import { FIELDS } from '../basics/fields';
import { formatNumber, formatShort } from '../basics/format';
import { plots, type Block } from '../blocks';
import { plotFigure } from '../charts/plot';
import type { Chain } from '../shells/chain';
import type { PatternFigures } from '../shells/shells';
import { shellColumns } from '../tables/shells';
import { tableOf, type Column, type Table } from '../tables/table';
import {
  numberSetting,
  referenceSetting,
  type AnalysisUnit,
  type Setting,
  type ValuesOf,
} from './unit';

const SETTINGS = {
  ...referenceSetting('Like'),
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
  { key: 'cycle', label: 'Orbits/days' },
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
    help: 'Share of the track spacing that one chain’s northward crossings always serve.',
  },
  {
    key: 'equalFootprintSharePct',
    label: 'At equal footprint',
    unit: '%',
    format: 1,
    help: 'The share if the beam were set to give the reference shell’s footprint at every altitude.',
  },
  {
    key: 'satellitesPerChain',
    label: 'Per chain',
    format: 0,
    help: 'Satellites in one chain at this phase step.',
  },
  {
    key: 'chainsNeeded',
    label: 'Chains needed',
    format: 0,
    help: 'Chains whose shares add up to the whole spacing.',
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
      ? 'A cycle with no share has no band across the equator: its footprints do not meet, or its track does not cross.'
      : undefined,
  };
}

function cycleBlocks(result: Cycles): Block[] {
  const { cycles, settings, reference, phaseSpacingDeg } = result;
  const orbits = settings.sunSynchronous
    ? 'sun-synchronous orbit'
    : `orbit at ${formatShort(reference.inclinationDeg)}°`;
  const span = `from ${formatShort(settings.lowestCycleKm)} to ${formatShort(settings.highestCycleKm)} km`;
  if (!cycles.length) {
    const limit = settings.sunSynchronous
      ? ' No circular orbit above about 5,970 km is sun-synchronous.'
      : '';
    return [
      {
        text: `No ${orbits} ${span} repeats within ${settings.longestCycleDays} days. Widen the range or allow a longer cycle.${limit}`,
      },
    ];
  }
  const points = (key: 'equatorSharePct' | 'equalFootprintSharePct'): [number, number][] =>
    cycles.flatMap((cycle) =>
      cycle[key] === undefined ? [] : [[cycle.satellitesPerChain, cycle[key]]],
    );
  const shares = plotFigure({
    title: 'What one chain supplies, and what it costs',
    caption:
      'Each point is a cycle. A longer cycle lays its tracks closer, and takes more satellites in proportion.',
    x: { name: 'Satellites in one chain', min: 0 },
    y: { name: 'Equator share (%)', min: 0 },
    series: [
      {
        name: 'With this beam',
        style: 'marker',
        colourIndex: reference.index,
        points: points('equatorSharePct'),
      },
      { name: 'At equal footprint', style: 'dots', points: points('equalFootprintSharePct') },
    ],
    guides: [{ label: 'three chains fill the spacing', y: 100 / 3 }],
  });
  return [
    {
      text:
        `Each ${orbits} ${span} that repeats, with the beam of ${reference.name} and satellites ${formatNumber(phaseSpacingDeg, 2)}° apart. ` +
        'A short cycle leaves wide gaps between its tracks, and a long one overlaps and needs more satellites in each chain. A higher orbit widens the footprint, which the column at equal footprint takes out.',
    },
    { file: 'cycles', table: cycleTable(result) },
    ...(points('equatorSharePct').length ? [plots(shares)] : []),
  ];
}

export const CYCLES = {
  title: 'Repeat cycles',
  page: 'design',
  settings: SETTINGS,
  blocks: cycleBlocks,
} satisfies AnalysisUnit<Cycles>;
