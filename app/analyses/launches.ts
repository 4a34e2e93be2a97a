import { formatNumber, formatShort, formatSpan, listOf, plural } from '../basics/format';
import { SECONDS_PER_DAY, sum } from '../basics/maths';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotSeries } from '../charts/plot';
import { describeRequirement } from '../requirements/requirements';
import { inShellColour, prose, tableOf, type Column, type Table } from '../tables/table';
import {
  CAMPAIGN_COLUMNS,
  CAMPAIGN_SETTINGS,
  campaignFigures,
  describeCampaign,
  type Launches,
} from './campaign';
import { applying, captionedTable, dataFile, sentences } from './commonBlocks';
import { describeSatellite } from './satellite';
import { STAGES } from './stages';
import type { AnalysisUnit } from './unit';

const LAST_DATE_MS = Date.parse('9999-12-31');

function dateOf({ epoch }: Launches, day: number): string {
  const atMs = Date.parse(epoch) + 1000 * SECONDS_PER_DAY * day;
  return atMs > LAST_DATE_MS ? 'after 9999' : new Date(atMs).toISOString().slice(0, 10);
}

/** "0–29, 1274–1303". */
function rangesOf(slots: number[], dash: string): string[] {
  const starts = [...slots.keys()].filter((at) => slots[at] !== slots[at - 1] + 1);
  return starts.map((at, place) => {
    const last = slots[(starts[place + 1] ?? slots.length) - 1];
    return last > slots[at] ? `${slots[at]}${dash}${last}` : String(last);
  });
}

const SHELL_COLUMNS: Column[] = [
  { key: 'name', label: 'Shell' },
  CAMPAIGN_COLUMNS[0],
  {
    key: 'spreadDeg',
    label: 'Node spread',
    unit: '°',
    format: 2,
    help: 'Of one launch’s satellites.',
  },
  { key: 'driftDegPerDay', label: 'Drift', unit: '°/day', format: 3 },
  { key: 'waitDays', label: 'Longest wait', unit: 'days', format: 0 },
  { key: 'climbDays', label: 'Climb', unit: 'days', format: 1 },
  { key: 'climbDeltaVMS', label: 'Climb Δv', unit: 'm/s', format: 1 },
  {
    key: 'holdDeltaVMS',
    label: 'Waiting Δv',
    unit: 'm/s',
    format: 0,
    help: 'What the longest wait spends against drag, at mean solar activity.',
  },
  { key: 'done', label: 'Complete' },
];
const LAUNCH_COLUMNS: Column[] = [
  { key: 'name', label: 'Shell' },
  { key: 'launch', label: 'Launch', format: 0 },
  { key: 'date', label: 'Date' },
  { key: 'satellites', label: 'Satellites', format: 0 },
  { key: 'slots', label: 'Slots', help: 'Counted from 0.' },
  { key: 'done', label: 'All in place' },
];

const CSV_KEYS = ['launch', 'date', 'name', 'satellites', 'slots', 'spreadDeg', 'waitDays', 'done'];
const [MOST_LISTED, MOST_RANGES] = [12, 2];

function launchBlocks(campaign: Launches): Block[] {
  const rows = campaign.shells.flatMap(({ name, index, launches }) =>
    launches.map((own) => ({
      ...own,
      name,
      index,
      date: dateOf(campaign, own.day),
      done: dateOf(campaign, own.doneDay),
      satellites: own.slots.length,
    })),
  );
  const shown = rows.slice(0, MOST_LISTED).map((row) => {
    const ranges = rangesOf(row.slots, '–');
    const few = ranges.length > MOST_RANGES ? [...ranges.slice(0, MOST_RANGES), '…'] : ranges;
    return { ...row, slots: few.join(', ') };
  });
  const isCut = rows.length > MOST_LISTED;
  const title = isCut ? 'The first launches' : 'The launches';
  const table = {
    ...tableOf(title, LAUNCH_COLUMNS, shown, inShellColour),
    caption: isCut
      ? `launches.csv, in this analysis’s export, lists all ${formatNumber(rows.length)}.`
      : undefined,
  };
  return [
    { file: 'launches', isShownOnly: true, table },
    dataFile('launches', [...CSV_KEYS, 'day', 'doneDay'], () =>
      rows.map((row) => ({ ...row, slots: rangesOf(row.slots, '..').join(' ') })),
    ),
  ];
}

function milestoneTable(campaign: Launches): Table {
  const rows = campaign.milestones.map(({ requirement, firstDay, certainDay }) => ({
    requirement: describeRequirement(requirement),
    isMet: firstDay !== undefined,
    first: firstDay === undefined ? 'never' : dateOf(campaign, firstDay),
    certain: certainDay === undefined ? undefined : dateOf(campaign, certainDay),
  }));
  const columns = [
    { key: 'requirement', label: 'Requirement' },
    { key: 'first', label: 'First holds (sampled)' },
    { key: 'certain', label: 'Certain by' },
  ];
  return {
    ...tableOf('When each requirement holds', columns, rows, ({ isMet }) => ({
      marks: { first: isMet ? undefined : { tone: 'warning' } },
    })),
    caption: prose(
      rows.some(({ isMet }) => !isMet) &&
        '“Never” means that the finished design does not meet it either.',
      rows.some(({ isMet }) => isMet) && 'The sample can miss a small gap.',
      rows.some(({ certain }) => certain) &&
        '“Certain by” is when the first whole shells that pass the full check are in place.',
    ),
  };
}

/** A limit that holds before any launch has no date worth showing. */
function milestoneBlocks(campaign: Launches): Block[] {
  const file = 'launch-requirements';
  const milestones = campaign.milestones.filter(
    ({ requirement, firstDay }) => requirement.kind === 'coverage' || firstDay !== 0,
  );
  return applying(
    { file, table: milestoneTable(campaign), isDataOnly: true },
    milestones.length > 0 && {
      file,
      table: milestoneTable({ ...campaign, milestones }),
      isShownOnly: true,
    },
  );
}

function progressFigure(campaign: Launches): Figure {
  const { dates, epoch, sample } = campaign;
  const last = dates.at(-1);
  const line = (
    name: string,
    colourIndex: number | undefined,
    valueOf: (date: typeof last) => number,
  ): PlotSeries => ({
    name,
    colourIndex,
    style: colourIndex === undefined ? 'dashed' : 'line',
    points: dates.map((date) => [date.day, valueOf(date)]),
  });
  // Ticks fall on whole days, so that each label is that of its place.
  const endDay = 5 * Math.ceil((1.02 * last.day) / 5);
  return plotFigure({
    title: 'Coverage against date',
    caption: `An estimate from ${plural(sample.places, 'place')} at ${plural(sample.instants, 'instant')}. A satellite serves only once it is in its slot.`,
    x: {
      name: `Date (first launch on ${epoch.slice(0, 10)})`,
      min: 0,
      max: endDay,
      interval: endDay / 5,
      format: (day) => dateOf(campaign, day).slice(0, endDay > 400 ? 7 : 10),
    },
    y: { name: 'Share (%)', min: 0, max: 100, format: (pct) => formatShort(pct, 2) },
    series: [
      line('Availability', 0, ({ availabilityPct }) => availabilityPct),
      line('Always covered', 2, ({ continuousAreaPct }) => continuousAreaPct),
      line(
        'Satellites in place',
        undefined,
        ({ satellites }) => (100 * satellites) / last.satellites,
      ),
    ],
    height: 270,
  });
}

function describeWaiting({ shells, settings }: Launches): string {
  const { waitDays, holdDeltaVMS, climbDeltaVMS } = shells.reduce((most, own) =>
    own.waitDays > most.waitDays ? own : most,
  );
  const isSplit = shells.some(
    ({ launches }) =>
      launches.length >
      Math.ceil(sum(launches.map(({ slots }) => slots.length)) / settings.perLaunch),
  );
  return prose(
    isSplit &&
      `Fewer launches could lift them, but some satellites would then wait over ${formatShort(settings.longestWaitDays)} days for their planes.`,
    waitDays >= 1 &&
      `The longest wait in the parking orbit, ${formatSpan(waitDays)}, spends ${formatNumber(holdDeltaVMS)} m/s against drag under a mean Sun, and the climb ${formatNumber(climbDeltaVMS)} m/s.`,
  );
}

function campaignBlocks(campaign: Launches): Block[] {
  const { shells, settings, dates, flying, milestones } = campaign;
  const { launches, fullServiceDays } = campaignFigures(shells);
  const useful = dates.find(({ availabilityPct }) => availabilityPct >= 90);
  const rows = shells.map((shell) => ({
    ...shell,
    launches: shell.launches.length,
    done: dateOf(campaign, shell.doneDay),
  }));
  const coasting = formatSpan(Math.min(...shells.map(({ unpoweredDays }) => unpoweredDays)));
  return [
    sentences(
      `It takes ${formatNumber(launches)} ${launches === 1 ? 'launch' : 'launches'} and ${formatSpan(fullServiceDays)} from ${dateOf(campaign, 0)}: every satellite is in its slot on ${dateOf(campaign, fullServiceDays)}.`,
      useful &&
        useful.day > 0 &&
        useful.day < fullServiceDays &&
        `The average place is served 90 % of the time from about ${dateOf(campaign, useful.day)}.`,
      describeWaiting(campaign),
      flying.length > 0 &&
        `${listOf(flying, 'and')} ${flying.length > 1 ? 'are' : 'is'} taken to be flying already.`,
    ),
    plots(progressFigure(campaign)),
    ...(milestones.length
      ? milestoneBlocks(campaign)
      : [
          {
            text: 'Add a requirement under Design › Requirements to see when it first holds.',
            isHint: true,
          },
        ]),
    captionedTable(
      'launch-shells',
      tableOf('Drift and climb', SHELL_COLUMNS, rows, inShellColour),
      `For ${describeCampaign(settings)}. The launcher is taken to reach the shell’s inclination. Each satellite waits until its plane comes round, and then climbs with ${formatShort(settings.thrustMn)} mN; it has ${describeSatellite(settings)}. While it waits it must thrust against drag: coasting under an active Sun, it would last ${coasting}.`,
    ),
    ...launchBlocks(campaign),
    {
      ...dataFile(
        'launch-coverage',
        ['date', 'day', 'satellites', 'availabilityPct', 'continuousAreaPct'],
        () => dates.map((own) => ({ ...own, date: dateOf(campaign, own.day) })),
      ),
      isSeries: true,
    },
  ];
}

export const LAUNCHES = {
  title: 'Launch campaign',
  page: 'stability',
  topic: 'Launches',
  reportedWith: Object.keys(CAMPAIGN_SETTINGS),
  settings: { ...CAMPAIGN_SETTINGS, ...STAGES.settings },
  blocks: campaignBlocks,
} satisfies AnalysisUnit<Launches>;
