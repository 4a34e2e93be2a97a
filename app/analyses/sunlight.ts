import {
  formatDuration,
  formatNumber,
  formatShort,
  listOfFew,
  plural,
  quoted,
} from '../basics/format';
import { SECONDS_PER_DAY } from '../basics/maths';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotSeries } from '../charts/plot';
import type { Sources } from '../figures/figure';
import type { Named } from '../shells/figures';
import { meritColumns } from '../tables/coverage';
import { inShellColour, tableOf, type Column, type Table } from '../tables/table';
import { applying, extremeOf, keyFigures, method, sentences, seriesTable } from './commonBlocks';
import type { AnalysisUnit } from './unit';

/** One orbital plane on each day from the epoch. An eclipse of 0 is none. */
export interface SunlitPlane extends Record<'betaDeg' | 'eclipseS', Float64Array> {
  raanDeg: number;
}

/** Extremes are over all of a shell's planes and the whole year. */
export interface ShellSunlight extends Named {
  planes: number;
  leastBetaDeg: number;
  mostBetaDeg: number;
  longestEclipseS: number;
  /** While it has any. */
  eclipsesPerDay: number;
  shadowPct: number;
  fewestFreeDays: number;
  mostFreeDays: number;
  first: SunlitPlane;
  longestByDayS: Float64Array;
  /** With no eclipse, by plane, which is counted from 1. */
  seasons: Record<'plane' | 'raanDeg' | 'firstDay' | 'days', number>[];
}

export interface Sunlight {
  kind: 'sunlight';
  epoch: string;
  shells: ShellSunlight[];
}

const MOST_SEASONS_SHOWN = 24;
const MOST_PLOTTED = 10;

export function sunlightFigures({ shells }: Sunlight): Sources['sunlight'] {
  return shells.length
    ? {
        longestEclipseS: Math.max(...shells.map(({ longestEclipseS }) => longestEclipseS)),
        highestBetaDeg: Math.max(
          ...shells.flatMap((shell) => [shell.mostBetaDeg, -shell.leastBetaDeg]),
        ),
      }
    : {};
}

function dateOf(epoch: string, day: number): string {
  return new Date(Date.parse(epoch) + 1000 * day * SECONDS_PER_DAY).toISOString().slice(0, 10);
}

function describeSeasons({ shells }: Sunlight): string {
  const free = shells.filter(({ mostFreeDays }) => mostFreeDays);
  if (!free.length) return 'These orbits have eclipses on every day of the year.';
  const fewest = Math.min(...free.map(({ fewestFreeDays }) => fewestFreeDays));
  const most = Math.max(...free.map(({ mostFreeDays }) => mostFreeDays));
  const longest = free
    .flatMap(({ seasons }) => seasons)
    .reduce((kept, { days }) => Math.max(kept, days), 0);
  const whose =
    free.length < shells.length ? ` of ${listOfFew(free.map(({ name }) => quoted(name)))}` : '';
  return `A satellite${whose} has no eclipse on ${fewest < most ? `${fewest} to ` : ''}${plural(most, 'day')} of the year, in seasons of up to ${plural(longest, 'day')}.`;
}

function describeSunlight(sunlight: Sunlight): Block {
  const { shells, epoch } = sunlight;
  const worst = shells.reduce((a, b) => (b.longestEclipseS > a.longestEclipseS ? b : a));
  if (!worst.longestEclipseS)
    return sentences(`No satellite is eclipsed in the year from ${dateOf(epoch, 0)}.`);
  return sentences(
    `In the year from ${dateOf(epoch, 0)}, the longest eclipse lasts ${formatDuration(worst.longestEclipseS)}${shells.length > 1 ? `, in ${quoted(worst.name)}` : ''}, and a satellite has up to ${formatShort(worst.eclipsesPerDay, 1)} eclipses per day.`,
    describeSeasons(sunlight),
  );
}

const COLUMNS: Column[] = [
  ...meritColumns(['longestEclipseS']),
  {
    key: 'eclipsesPerDay',
    label: 'Eclipses per day',
    format: 1,
    help: 'One per revolution during an eclipse season.',
  },
  {
    key: 'shadowPct',
    label: 'Time in shadow',
    unit: '%',
    format: 1,
    help: 'Averaged over the satellites and the year.',
  },
  {
    key: 'leastBetaDeg',
    label: 'Lowest beta',
    unit: '°',
    format: 1,
    help: 'The angle of the Sun from the orbit’s plane. It is positive on the side from which the satellite is seen to go anticlockwise.',
  },
  { key: 'mostBetaDeg', label: 'Highest beta', unit: '°', format: 1 },
  {
    key: 'fewestFreeDays',
    label: 'Eclipse-free days, minimum',
    format: 0,
    help: 'Days of the year with no eclipse, in the plane that has fewest.',
  },
  { key: 'mostFreeDays', label: 'Eclipse-free days, maximum', format: 0 },
];

/** The first of the columns. With several shells, a tile has the most extreme value. */
const TILE_KEYS = [
  'longestEclipseS',
  'eclipsesPerDay',
  'shadowPct',
  'leastBetaDeg',
  'mostBetaDeg',
] as const;

function yearFigures({ shells: all, epoch }: Sunlight): Figure[] {
  const shells = all.slice(0, MOST_PLOTTED);
  const [lone] = shells.length === 1 ? shells : [];
  const lineOf = ({ index, name }: Named, values: Float64Array, unit = 1): PlotSeries => ({
    name: lone ? 'First plane' : name,
    style: 'line',
    colourIndex: index,
    points: Array.from(values, (value, day) => [day, value / unit]),
  });
  const dayAndMonth = new Intl.DateTimeFormat('en-GB', {
    day: 'numeric',
    month: 'short',
    timeZone: 'UTC',
  });
  const x = {
    name: `Date, in the year from ${dateOf(epoch, 0)}`,
    min: 0,
    max: 365,
    interval: 73,
    format: (day: number) => dayAndMonth.format(Date.parse(dateOf(epoch, day))),
  };
  const caption = shells.some(({ planes }) => planes > 1)
    ? `For the first plane${lone ? '' : ` of each ${all.length > shells.length ? `of the first ${MOST_PLOTTED} shells` : 'shell'}`}. Other planes have other dates.`
    : undefined;
  const anyPlane: PlotSeries[] =
    lone && lone.planes > 1
      ? [
          {
            ...lineOf(lone, lone.longestByDayS, 60),
            name: 'Longest of any plane',
            style: 'dashed',
            colourIndex: undefined,
          },
        ]
      : [];
  return [
    plotFigure({
      title: 'Eclipse duration',
      caption,
      x,
      y: { name: 'Eclipse (min)', min: 0 },
      series: [...shells.map((shell) => lineOf(shell, shell.first.eclipseS, 60)), ...anyPlane],
    }),
    plotFigure({
      title: 'Beta angle',
      caption,
      x,
      y: { name: 'Beta (°)' },
      series: shells.map((shell) => lineOf(shell, shell.first.betaDeg)),
    }),
  ];
}

function seasonBlocks({ shells, epoch }: Sunlight): Block[] {
  const columns: Column[] = [
    { key: 'name', label: 'Shell' },
    { key: 'plane', label: 'Plane', format: 0 },
    { key: 'raanDeg', label: 'RAAN at the epoch', unit: '°', format: 1 },
    { key: 'firstDate', label: 'From' },
    { key: 'lastDate', label: 'To' },
    { key: 'days', label: 'Days', format: 0 },
  ];
  const all = shells.flatMap(({ index, name, seasons }) =>
    seasons.map((season) => ({ index, name, ...season })),
  );
  const tableOver = (seasons: typeof all): Table =>
    tableOf(
      'Eclipse-free seasons',
      columns,
      seasons.map((own) => ({
        ...own,
        firstDate: dateOf(epoch, own.firstDay),
        lastDate: dateOf(epoch, own.firstDay + own.days - 1),
      })),
      inShellColour,
    );
  const shown =
    all.length > MOST_SEASONS_SHOWN
      ? [...all].sort((a, b) => a.plane - b.plane).slice(0, MOST_SEASONS_SHOWN)
      : all;
  const caption =
    all.length > shown.length
      ? 'The exported sunlight-seasons.csv has all the seasons.'
      : undefined;
  return applying(
    all.length > 0 && {
      file: 'sunlight-seasons',
      isShownOnly: true,
      table: {
        ...tableOver(shown),
        caption,
        ...(caption && {
          title: `${shown.length} of ${formatNumber(all.length)} eclipse-free seasons`,
        }),
      },
    },
    {
      file: 'sunlight-seasons',
      isDataOnly: true,
      isSeries: true,
      // It may be long, and only a file needs it.
      get table(): Table {
        return tableOver(all);
      },
    },
  );
}

function sunlightBlocks(sunlight: Sunlight): Block[] {
  const { shells, epoch } = sunlight;
  const table = tableOf(
    'Eclipses of each shell',
    [{ key: 'name', label: 'Shell' }, ...COLUMNS],
    shells,
    inShellColour,
  );
  const days = shells.flatMap(({ name, first, longestByDayS }) =>
    Array.from(longestByDayS, (longestEclipseS, day) => ({
      name,
      date: dateOf(epoch, day),
      betaDeg: first.betaDeg[day],
      eclipseS: first.eclipseS[day],
      longestEclipseS,
    })),
  );
  return applying(
    keyFigures(
      ...TILE_KEYS.map((key, at) => ({
        ...COLUMNS[at],
        value: extremeOf(key === 'leastBetaDeg' ? Math.min : Math.max, shells, key),
      })),
    ),
    describeSunlight(sunlight),
    { file: 'sunlight', table, isDataOnly: shells.length === 1 },
    plots(...yearFigures(sunlight)),
    ...seasonBlocks(sunlight),
    method(
      shells.length > 1 && 'Each key figure is the most extreme value among the shells.',
      'The Earth’s shadow is a cylinder, with no penumbra, atmosphere or Moon. Each plane is sampled once a day, and seasons are cut off at the start and end of the year.',
      'Orbits keep their mean size and shape, and precess by J2, so a real satellite’s drag and manoeuvres are left out. In a shell of over 360 planes, those within 1° of one another are taken as one.',
    ),
    seriesTable('sunlight-days', ['name', 'date', 'betaDeg', 'eclipseS', 'longestEclipseS'], days),
  );
}

export const SUNLIGHT = {
  title: 'Eclipses',
  page: 'stability',
  settings: {},
  blocks: sunlightBlocks,
} satisfies AnalysisUnit<Sunlight>;
