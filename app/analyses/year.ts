import { formatNumber, formatPercent } from '../basics/format';
import { sum } from '../basics/maths';
import { plots, type Block } from '../blocks';
import { amountScale, highestOf } from '../charts/colourScale';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import { describeSettings } from '../coverage/describe';
import type { CoverageSettings } from '../coverage/settings';
import type { GridLayer } from '../results';
import { meritColumns } from '../tables/coverage';
import { prose, tableOf, type Column } from '../tables/table';
import { captionedTable, cellMap, method, sentences, seriesTable } from './commonBlocks';
import { numberSetting, type AnalysisUnit } from './unit';

export interface YearOfDesign {
  name: string;
  satellites: number;
  days: { day: number; continuousAreaPct: number; availabilityPct: number; meanFold: number }[];
  /** For each place, the highest daily mean fold less the lowest. */
  foldSwing: GridLayer;
  /** The same for daily availability, in points. */
  availabilitySwing: GridLayer;
  meanFoldSwing: number;
  meanAvailabilitySwing: number;
  /** Area that is covered all day on some days and not on others. */
  fickleAreaPct: number;
}

export interface Year {
  kind: 'year';
  settings: CoverageSettings;
  /** The design, and its Walker rival if it has chains. */
  designs: YearOfDesign[];
  rivalPattern?: string;
}

/** Swings that differ by less than this may differ by sampling alone. */
const SAMPLING_SWING = 0.02;

function summaryOf(
  design: YearOfDesign,
): YearOfDesign & Record<'worstDayPct' | 'bestDayPct' | 'availabilityPct', number> {
  const covered = design.days.map(({ continuousAreaPct }) => continuousAreaPct);
  const availabilityPct = sum(design.days.map((day) => day.availabilityPct)) / covered.length;
  return {
    ...design,
    worstDayPct: Math.min(...covered),
    bestDayPct: Math.max(...covered),
    availabilityPct,
  };
}

export const CHAINS_BUY =
  'A chain is a Walker pattern whose orbit repeats, so over a whole band it cannot cover better than the best such pattern. ' +
  'Its benefit is a fixed ground track: each point gets the same passes every cycle, gaps stay where they are, ' +
  'shells at different inclinations keep their relative positions over the ground, and a short cycle can be aimed at a small region.';

/** States what came out, whichever side it favours. */
function verdict([design, rival]: ReturnType<typeof summaryOf>[]): string {
  const swing = ({ meanFoldSwing }: YearOfDesign): string => formatNumber(meanFoldSwing, 3);
  const opening = `On its worst sampled day, the design continuously covers ${formatPercent(design.worstDayPct)} % of the area`;
  if (!rival)
    return `${opening}. The daily mean fold at a grid point varies by ${swing(design)} over the year, on average.`;
  const favours = (lead: number): string =>
    lead > 0 ? 'the design' : lead < 0 ? 'the rival' : 'neither';
  const steadier = rival.meanFoldSwing - design.meanFoldSwing;
  return prose(
    `${opening}, against ${formatPercent(rival.worstDayPct)} % for the Walker rival.`,
    `Availability favours ${favours(design.availabilityPct - rival.availabilityPct)} (${formatPercent(design.availabilityPct)} % against ${formatPercent(rival.availabilityPct)} %), and the variation of mean fold favours ${favours(Math.abs(steadier) < SAMPLING_SWING ? 0 : steadier)} (${swing(design)} against ${swing(rival)}).`,
  );
}

function swingMaps(
  designs: YearOfDesign[],
  key: 'foldSwing' | 'availabilitySwing',
  label: string,
): Block {
  const scale = amountScale(label, highestOf(designs.map((design) => design[key].values)));
  return {
    pictures: designs.map((design) =>
      cellMap({ title: design.name, cells: { layer: design[key], scale } }, { label, format: 3 }),
    ),
  };
}

function yearBlocks({ designs, settings, rivalPattern }: Year): Block[] {
  const summaries = designs.map(summaryOf);
  const percent = { unit: '%', format: 'percent' } as const;
  const columns: Column[] = [
    { key: 'name', label: 'Design' },
    { key: 'satellites', label: 'Satellites', format: 0 },
    { key: 'worstDayPct', label: 'Always covered, worst day', ...percent },
    { key: 'bestDayPct', label: 'Always covered, best day', ...percent },
    ...meritColumns(['availabilityPct']),
    {
      key: 'meanFoldSwing',
      label: 'Variation of mean fold',
      format: 3,
      help: 'The highest daily value at a grid point minus the lowest, averaged over the area.',
    },
    { key: 'meanAvailabilitySwing', label: 'Variation of availability', unit: 'points', format: 3 },
    { key: 'fickleAreaPct', label: 'Covered on some days only', ...percent },
  ];
  const table = tableOf('Day-to-day variation', columns, summaries, (_, colourIndex) => ({
    colourIndex,
  }));
  const caption = `${designs[0].days.length} days are sampled, each with these settings: ${describeSettings(settings)}. Chains are kept on their tracks. Sampling alone varies the mean fold by a few hundredths.`;
  const daily = (key: 'continuousAreaPct' | 'availabilityPct', title: string): Figure =>
    plotFigure({
      title,
      x: { name: 'Day of the year', min: 0, max: 365 },
      // Near the top, round ticks would run past 100 %.
      y: {
        name: 'Share (%)',
        max: designs.some(({ days }) => days.some((day) => day[key] > 99.9)) ? 100 : undefined,
      },
      series: designs.map(({ name, days }, colourIndex) => ({
        name,
        colourIndex,
        style: 'line',
        points: days.map((day) => [day.day, day[key]]),
      })),
      height: 230,
    });
  const rival = `The Walker rival is the best single Walker shell that a search found with the chains’ beam, altitudes and number of satellites: ${rivalPattern}. ${CHAINS_BUY}`;
  return [
    { tiles: columns.slice(2, 6), values: table.rows[0].cells },
    sentences(verdict(summaries)),
    ...(rivalPattern ? [method(rival)] : []),
    captionedTable('year', table, caption),
    plots(
      daily('continuousAreaPct', 'Area covered all day'),
      daily('availabilityPct', 'Daily availability'),
    ),
    swingMaps(designs, 'foldSwing', 'Variation of daily mean fold'),
    swingMaps(designs, 'availabilitySwing', 'Variation of daily availability (points)'),
    seriesTable(
      'year-days',
      ['name', 'day', 'continuousAreaPct', 'availabilityPct', 'meanFold'],
      designs.flatMap(({ name, days }) => days.map((day) => ({ name, ...day }))),
    ),
  ];
}

export const YEAR = {
  title: 'Drift over a year',
  page: 'stability',
  settings: {
    sampledDays: numberSetting({
      label: 'Days sampled',
      unit: '',
      min: 2,
      max: 366,
      whole: true,
      default: 13,
      help: 'Whole days, spread evenly over the year, on which coverage is computed.',
    }),
  },
  blocks: yearBlocks,
} satisfies AnalysisUnit<Year>;
