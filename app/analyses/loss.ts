import { formatDuration, formatPercent, plural } from '../basics/format';
import { LIMITS } from '../basics/limits';
import type { Block } from '../blocks';
import { lossScale } from '../charts/colourScale';
import { describeSettings } from '../coverage/describe';
import type { CoverageSettings } from '../coverage/settings';
import type { GridLayer } from '../results';
import { tableOf, type Column, type Table } from '../tables/table';
import { cellFile, cellMap, keyFigures, sentences } from './commonBlocks';
import { countSetting, referenceSetting, type AnalysisUnit } from './unit';

/** What a loss does to service. Gaps are among the places that lose some. */
export interface Harm {
  availabilityPct: number;
  affectedPct: number;
  meanGapS: number;
  /** The longest, with the loss and before it. */
  maxGapS: number;
  earlierGapS: number;
}

export interface LossFigures extends Harm {
  /** Such as "plane 3 of Chain 1", or a satellite's name. */
  what: string;
  /** For readers, where that name is only a shell's and a number. */
  words?: string;
  satellites: number;
}

export interface Loss extends LossFigures {
  kind: 'loss';
  settings: CoverageSettings;
  /** The availability with nothing lost. */
  wholePct: number;
  /** The same loss in other shells. */
  others: LossFigures[];
  /** The longest gap, at each place that loses service. */
  gaps: GridLayer;
}

export const HARM_COLUMNS: Column[] = [
  { key: 'availabilityPct', label: 'Availability', unit: '%', format: 'fine-percent' },
  {
    key: 'affectedPct',
    label: 'Area affected',
    unit: '%',
    format: 1,
    help: 'The share of the service area that loses some coverage.',
  },
];

const COLUMNS: Column[] = [
  { key: 'what', label: 'Lost' },
  { key: 'satellites', label: 'Satellites', format: 0 },
  ...HARM_COLUMNS,
  { key: 'maxGapS', label: 'Longest gap', format: 'duration' },
  { key: 'earlierGapS', label: 'Before the loss', format: 'duration' },
];

/** A loss is sampled on a grid and a window of its own, so readers get the change, and not a second availability. */
const AVAILABILITY_LOST: Column = {
  key: 'availabilityLostPct',
  label: 'Availability lost',
  unit: 'points',
  format: 'significant',
};

/** The file has both the availability and its change. */
export function harmTables(
  file: string,
  { title, caption, columns }: Omit<Table, 'rows'>,
  rows: object[],
  shown = rows,
): Block[] {
  const read = columns.map((own) => (own.key === 'availabilityPct' ? AVAILABILITY_LOST : own));
  return [
    { file, table: tableOf(title, [...columns, AVAILABILITY_LOST], rows), isDataOnly: true },
    { file, table: { ...tableOf(title, read, shown), caption }, isShownOnly: true },
  ];
}

function nameOf({ what, words = what, satellites }: LossFigures): string {
  return satellites > 1 ? `${words} (${plural(satellites, 'satellite')})` : words;
}

function lossBlocks(loss: Loss): Block[] {
  const { settings, affectedPct, maxGapS, earlierGapS, wholePct, others, gaps } = loss;
  const lost = `Without ${nameOf(loss)}`;
  const worst = others.reduce((most, own) => (own.maxGapS > most.maxGapS ? own : most), loss);
  const span = formatDuration(settings.durationS!);
  const content = {
    title: 'Longest gap in the affected area',
    caption: 'Blank areas are not affected.',
    cells: { layer: gaps, scale: lossScale('Longest gap', gaps.values, settings.durationS!) },
  };
  const map = cellMap(content, { label: 'Longest gap', format: 'duration' }, 'no loss');
  const rows = [
    { what: 'Nothing', words: undefined, availabilityPct: wholePct },
    loss,
    ...others,
  ].map((row) => ({ ...row, availabilityLostPct: wholePct - row.availabilityPct }));
  const shown = rows.slice(1).map((row) => ({ ...row, what: row.words ?? row.what }));
  const caption = `Gaps are those in the affected area, sampled from the epoch. A gap shorter than a time step or smaller than a grid cell may be missed, and a different loss may leave a longer gap. ${describeSettings(settings)}.`;
  const [, satellites, , affected, longest, earlier] = COLUMNS;
  return [
    keyFigures(
      { ...satellites, label: 'Satellites lost', value: loss.satellites },
      { ...affected, format: 'percent', value: affectedPct },
      { ...longest, value: affectedPct ? maxGapS : undefined },
      {
        ...earlier,
        label: 'Longest gap before the loss',
        value: affectedPct ? earlierGapS || 'none' : undefined,
      },
      { ...AVAILABILITY_LOST, value: wholePct - loss.availabilityPct },
    ),
    sentences(
      affectedPct
        ? `${lost}, ${formatPercent(affectedPct, 1)} % of the service area loses some coverage within ${span}, with gaps of up to ${formatDuration(maxGapS)}${earlierGapS ? ` (${formatDuration(earlierGapS)} before the loss)` : ''}.`
        : `${lost}, no sampled grid point loses coverage within ${span}.`,
      worst !== loss &&
        `Losing ${nameOf(worst)} is worse: it leaves a gap of ${formatDuration(worst.maxGapS)}.`,
    ),
    ...(affectedPct ? [{ pictures: [map] }] : []),
    ...harmTables('loss', { title: 'Effect of each loss', caption, columns: COLUMNS }, rows, shown),
    cellFile('loss-map', gaps.grid, { maxGapS: gaps.values }),
  ];
}

export const LOSS = {
  title: 'Single loss',
  page: 'stability',
  reportedWith: ['lost', 'lostNumber', 'lostName'],
  settings: {
    lost: {
      type: 'choice',
      label: 'Lose',
      choices: { satellite: 'A satellite', plane: 'A plane', launch: 'A launch' },
      default: 'satellite',
      help: 'What is lost: a satellite, a plane or a launch.',
    },
    ...referenceSetting('Shell'),
    lostNumber: countSetting({
      label: 'Number',
      max: LIMITS.satellites,
      default: 1,
      help: 'Which satellite, plane or launch of the shell is lost, counted from 1.',
    }),
    lostName: {
      type: 'text',
      label: 'Or by name',
      default: '',
      help: 'The name of the satellite that is lost, in any shell. A name overrides the number.',
    },
  },
  blocks: lossBlocks,
} satisfies AnalysisUnit<Loss>;
