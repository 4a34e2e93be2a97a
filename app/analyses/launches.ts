import { formatNumber, formatShort, formatSpan, listOf, plural } from '../basics/format';
import { DAYS_PER_YEAR, sum } from '../basics/maths';
import { plots, warning, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotSeries } from '../charts/plot';
import { describeRequirement } from '../requirements/requirements';
import { inShellColour, prose, tableOf, type Column, type Table } from '../tables/table';
import {
  CAMPAIGN_COLUMNS,
  CAMPAIGN_SETTINGS,
  campaignFigures,
  dateAxis,
  dateOf,
  describeCampaign,
  ORDER_SETTINGS,
  type Launches,
} from './campaign';
import { answerBlocks, applying, captionedTable, dataFile, keyFigures } from './commonBlocks';
import { describeSatellite } from './satellite';
import type { AnalysisUnit } from './unit';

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
    label: 'RAAN spread',
    unit: '°',
    format: 2,
    help: 'The range of RAAN among the satellites of one launch.',
  },
  { key: 'driftDegPerDay', label: 'RAAN drift', unit: '°/day', format: 3 },
  { key: 'waitDays', label: 'Longest drift', unit: 'days', format: 0 },
  { key: 'climbDays', label: 'Orbit raising', unit: 'days', format: 1 },
  { key: 'climbDeltaVMS', label: 'Raising Δv', unit: 'm/s', format: 1 },
  {
    key: 'holdDeltaVMS',
    label: 'Parking Δv',
    unit: 'm/s',
    format: 0,
    help: 'Drag make-up during the longest drift, at mean solar activity.',
  },
  { key: 'done', label: 'Complete' },
];
const LAUNCH_COLUMNS: Column[] = [
  { key: 'name', label: 'Shell' },
  { key: 'launch', label: 'Launch', format: 0 },
  { key: 'date', label: 'Date' },
  { key: 'satellites', label: 'Satellites', format: 0 },
  { key: 'spares', label: 'Spares', format: 0 },
  { key: 'slots', label: 'Slots', help: 'Counted from 0.' },
  { key: 'done', label: 'All in their slots' },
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
    return { ...row, slots: few.join(', '), spares: campaign.settings.sparesPct && row.spares };
  });
  const isCut = rows.length > MOST_LISTED;
  const title = isCut ? `The first ${MOST_LISTED} launches` : 'Launches';
  const table = {
    ...tableOf(title, LAUNCH_COLUMNS, shown, inShellColour),
    caption: isCut
      ? `launches.csv, in this analysis’s export, lists all ${formatNumber(rows.length)}.`
      : undefined,
  };
  return [
    { file: 'launches', isShownOnly: true, table },
    dataFile('launches', [...CSV_KEYS, 'day', 'doneDay', 'spares'], () =>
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
    { key: 'first', label: 'First met (sampled)' },
    { key: 'certain', label: 'Certain by' },
  ];
  return {
    ...tableOf('When each requirement is met', columns, rows, ({ isMet }) => ({
      marks: { first: isMet ? undefined : { tone: 'warning' } },
    })),
    caption: prose(
      rows.some(({ isMet }) => !isMet) &&
        '“Never” means that the finished design does not meet it either.',
      rows.some(({ isMet }) => isMet) && 'The sample can miss a small gap.',
      rows.some(({ certain }) => certain) &&
        '“Certain by” is the date on which enough complete shells are in place to pass the full coverage check.',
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
  const { dates, sample } = campaign;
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
  return plotFigure({
    title: 'Coverage against date',
    caption: `An estimate from ${plural(sample.places, 'grid point')} at ${plural(sample.instants, 'time step')}. A satellite serves only once it is in its slot.`,
    x: dateAxis(campaign, last.day),
    y: { name: 'Share (%)', min: 0, max: 100, format: (pct) => formatShort(pct, 2) },
    series: [
      line('Availability', 0, ({ availabilityPct }) => availabilityPct),
      line('Always covered', 2, ({ continuousAreaPct }) => continuousAreaPct),
      line(
        'Satellites in their slots',
        undefined,
        ({ satellites }) => (100 * satellites) / last.satellites,
      ),
    ],
    height: 270,
  });
}

/** Why there are more launches than the launcher's capacity needs, if there are. */
function describeSplit({ shells, settings }: Launches): string | false {
  const isSplit = shells.some(
    ({ launches }) =>
      launches.length >
      Math.ceil(
        sum(launches.map(({ slots, spares }) => slots.length + spares)) / settings.perLaunch,
      ),
  );
  return (
    isSplit &&
    `With fewer launches, some satellites would drift for over ${formatShort(settings.longestWaitDays)} days to reach their planes.`
  );
}

function summaryBlocks(campaign: Launches): Block[] {
  const { shells, settings, dates, flying, replacements } = campaign;
  const { launches, fullServiceDays } = campaignFigures(shells);
  const all = shells.flatMap((shell) => shell.launches);
  const delayDays = all.at(-1).day - (all.length - 1) * settings.launchEveryDays;
  const spares = sum(all.map((own) => own.spares));
  const usefulDay = dates.find(({ availabilityPct }) => availabilityPct >= 90)?.day ?? 0;
  return [
    keyFigures(
      { ...CAMPAIGN_COLUMNS[0], value: launches },
      { ...CAMPAIGN_COLUMNS[1], value: fullServiceDays },
      {
        key: 'satellites',
        label: spares ? `Satellites, including ${plural(spares, 'spare')}` : 'Satellites',
        format: 0,
        value: spares + sum(all.map(({ slots }) => slots.length)),
      },
      usefulDay > 0 &&
        usefulDay < fullServiceDays && {
          key: 'usefulDate',
          label: '90 % availability (estimate)',
          value: dateOf(campaign, usefulDay),
        },
      {
        key: 'replacementLaunches',
        label: 'Replacement launches',
        format: 0,
        value: replacements?.launches,
      },
    ),
    ...answerBlocks(
      `Deployment takes ${plural(launches, 'launch')} and ${formatSpan(fullServiceDays)} from ${dateOf(campaign, 0)}, and every satellite is in its slot on ${dateOf(campaign, fullServiceDays)}.`,
      flying.length > 0 &&
        `${listOf(flying, 'and')} ${flying.length > 1 ? 'are' : 'is'} assumed to be in orbit already.`,
      delayDays >= 1 && `Production delays the last launch by ${formatSpan(delayDays)}.`,
      describeSplit(campaign),
      replacements &&
        `Over the mission of ${formatShort(replacements.missionYears)} years, ${plural(replacements.launches, 'further launch')} will replace ${plural(replacements.satellites, 'satellite')}.`,
    ),
  ];
}

/** Each replacement repeats a launch, whatever the limits on launches and production. */
export function overlapWarning(lastLaunchDay: number, lifeYears: number): Block | false {
  return (
    lastLaunchDay > lifeYears * DAYS_PER_YEAR &&
    warning(
      `The first satellites wear out after ${formatShort(lifeYears)} years, before the last are launched. This campaign cannot replace them on time.`,
    )
  );
}

function campaignBlocks(campaign: Launches): Block[] {
  const { shells, settings, dates, milestones, replacements } = campaign;
  const rows = shells.map((shell) => ({
    ...shell,
    launches: shell.launches.length,
    done: dateOf(campaign, shell.doneDay),
  }));
  const coasting = formatSpan(Math.min(...shells.map(({ unpoweredDays }) => unpoweredDays)));
  return [
    ...summaryBlocks(campaign),
    ...applying(
      replacements && overlapWarning(shells.at(-1).launches.at(-1).day, replacements.lifeYears),
    ),
    plots(progressFigure(campaign)),
    ...(milestones.length
      ? milestoneBlocks(campaign)
      : [
          {
            text: 'Add a requirement under Design › Requirements to see when it is first met.',
            isHint: true,
          },
        ]),
    captionedTable(
      'launch-shells',
      tableOf('Drift and orbit raising', SHELL_COLUMNS, rows, inShellColour),
      `The launch campaign has ${describeCampaign(settings)}. The launcher is assumed to reach the shell’s inclination. Each satellite drifts in the parking orbit until it reaches the RAAN of its plane, and then raises its orbit with ${formatShort(settings.thrustMn)} mN of thrust. A satellite has ${describeSatellite(settings)}. It must thrust against drag while parked: with no thrust and an active Sun, it would re-enter in ${coasting}.`,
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
  page: 'deployment',
  reportedWith: Object.keys(CAMPAIGN_SETTINGS),
  settings: { ...CAMPAIGN_SETTINGS, ...ORDER_SETTINGS },
  blocks: campaignBlocks,
} satisfies AnalysisUnit<Launches>;
