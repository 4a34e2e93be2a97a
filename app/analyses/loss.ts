import { formatDuration, formatPercent, plural } from '../basics/format';
import { LIMITS } from '../basics/limits';
import type { Block } from '../blocks';
import { lossScale } from '../charts/colourScale';
import { mapFigure } from '../charts/map';
import { describeSettings } from '../coverage/describe';
import type { CoverageSettings } from '../coverage/settings';
import type { GridLayer } from '../results';
import { tableOf, type Column } from '../tables/table';
import { cellFile, sentences } from './commonBlocks';
import { numberSetting, referenceSetting, type AnalysisUnit } from './unit';

/** Of the whole target, but for the gap, which is among the places that lose service. */
export type LossFigures = Record<'availabilityPct' | 'maxGapS', number>;

export interface Loss {
  kind: 'loss';
  /** Such as "plane 3 of Chain 1". */
  what: string;
  satellites: number;
  settings: CoverageSettings;
  affectedPct: number;
  before: LossFigures;
  after: LossFigures;
  /** The longest gap, at each place that loses service. */
  gaps: GridLayer;
}

const COLUMNS: Column[] = [
  { key: 'state', label: 'Fleet' },
  { key: 'availabilityPct', label: 'Availability', unit: '%', format: 'fine-percent' },
  { key: 'maxGapS', label: 'Longest gap where service is lost', format: 'duration' },
];

function lossBlocks({
  what,
  satellites,
  settings,
  affectedPct,
  before,
  after,
  gaps,
}: Loss): Block[] {
  const lost =
    satellites > 1
      ? `Without ${what} (${plural(satellites, 'satellite')})`
      : `Without the one satellite “${what}”`;
  const span = formatDuration(settings.durationS!);
  const figure = mapFigure({
    title: 'Longest gap, where service is lost',
    caption: 'Blank places lose nothing.',
    cells: { layer: gaps, scale: lossScale('Longest gap', gaps.values, settings.durationS!) },
  });
  const readout = {
    layer: gaps,
    column: { label: 'Longest gap', format: 'duration' as const },
    blank: 'no loss',
  };
  const rows = [
    { state: 'Whole', ...before },
    { state: lost, ...after },
  ];
  return [
    sentences(
      affectedPct
        ? `${lost}, ${formatPercent(affectedPct, 1)} % of the target loses some service within ${span}. The longest gap there is ${formatDuration(after.maxGapS)}, against ${before.maxGapS ? formatDuration(before.maxGapS) : 'none'} before.`
        : `${lost}, no place that was sampled loses service within ${span}.`,
    ),
    ...(affectedPct ? [{ pictures: [{ figure, map: { readout } }] }] : []),
    {
      file: 'loss',
      table: {
        ...tableOf('Before and after', COLUMNS, rows),
        caption: `A sample from the epoch: a gap shorter than a step, or smaller than a cell, may be missed. ${describeSettings(settings)}.`,
      },
    },
    cellFile('loss-map', gaps.grid, { maxGapS: gaps.values }),
  ];
}

export const LOSS = {
  title: 'One loss',
  page: 'stability',
  topic: 'One satellite, plane or launch',
  reportedWith: ['lost', 'lostNumber', 'lostName'],
  settings: {
    lost: {
      type: 'choice',
      label: 'Lose',
      choices: { satellite: 'A satellite', plane: 'A plane', launch: 'A launch' },
      default: 'satellite',
      help: 'What is lost: a satellite, a plane or a launch.',
    },
    ...referenceSetting('Of'),
    lostNumber: numberSetting({
      label: 'Number',
      unit: '',
      min: 1,
      max: LIMITS.satellites,
      whole: true,
      default: 1,
      help: 'Which one of the shell is lost, counted from 1.',
    }),
    lostName: {
      type: 'text',
      label: 'Or by name',
      default: '',
      help: 'The name of the satellite that is lost, in any shell. It goes before the number.',
    },
  },
  blocks: lossBlocks,
} satisfies AnalysisUnit<Loss>;
