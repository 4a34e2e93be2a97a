import { formatNumber, formatShort } from '../basics/format';
import { SECONDS_PER_DAY, sum } from '../basics/maths';
import { momentMs } from '../basics/validation';
import { calendarTicks } from '../charts/calendarTicks';
import type { PlotAxis } from '../charts/plot';
import type { Lifted } from '../deployment/cost';
import type { Requirement } from '../requirements/requirements';
import type { Named } from '../shells/figures';
import type { Column } from '../tables/table';
import type { DragSettings } from './satellite';
import { countSetting, numberSetting, optionalSetting, type Setting, type ValuesOf } from './unit';

export const ORDER_SETTINGS = {
  stageOrder: {
    type: 'shell-order',
    default: [] as number[],
    help: 'Shells in the order of deployment, such as 3,1,2. The rest follow.',
  },
} satisfies Record<string, Setting>;

export const CAMPAIGN_SETTINGS = {
  firstLaunch: {
    type: 'date',
    label: 'First launch',
    help: 'The date of the first launch. The default is the scenario’s epoch.',
    isAhead: true,
    default: '',
  },
  perLaunch: countSetting({
    label: 'Per launch',
    max: 10_000,
    default: 60,
    help: 'The maximum number of satellites on one launch.',
  }),
  launchEveryDays: numberSetting({
    label: 'Launch every',
    unit: 'days',
    min: 0.1,
    max: 3650,
    default: 14,
    help: 'Days between launches.',
  }),
  satellitesPerMonth: optionalSetting({
    label: 'Built per month',
    unit: '',
    min: 0.01,
    max: 1e6,
    blank: 'no limit',
    help: 'The production rate. A launch waits until its satellites are built; the satellites of the first launch are ready on time.',
  }),
  sparesPct: optionalSetting({
    label: 'Spares',
    unit: '%',
    min: 0,
    max: 100,
    blank: 'none',
    help: 'Extra satellites that are built and launched with each shell. They give no service.',
  }),
  parkingKm: numberSetting({
    label: 'Parking altitude',
    unit: 'km',
    min: 100,
    max: 200_000,
    step: 10,
    default: 280,
    help: 'The altitude of the parking orbit, where the launcher releases the satellites.',
  }),
  thrustMn: numberSetting({
    label: 'Thrust',
    unit: 'mN',
    min: 0.001,
    max: 1e7,
    step: 10,
    default: 70,
    help: 'The mean thrust with which a satellite maintains its parking orbit and raises its orbit.',
  }),
  longestWaitDays: numberSetting({
    label: 'Maximum drift time',
    unit: 'days',
    min: 0,
    max: 3650,
    step: 10,
    default: 180,
    help: 'The longest that a satellite may drift in the parking orbit to reach its plane. A satellite that needs longer takes another launch.',
  }),
} satisfies Record<string, Setting>;

export type LaunchSettings = ValuesOf<typeof CAMPAIGN_SETTINGS & typeof ORDER_SETTINGS> &
  DragSettings;

/** Days count from the first launch. */
export interface Launch extends Record<
  'launch' | 'day' | 'spares' | 'spreadDeg' | 'waitDays' | 'doneDay',
  number
> {
  slots: number[];
}

/** The spread, wait and holding are those of the launch that has most. */
export interface ShellCampaign
  extends
    Named,
    Record<
      | 'driftDegPerDay'
      | 'spreadDeg'
      | 'waitDays'
      | 'climbDays'
      | 'doneDay'
      | 'climbDeltaVMS'
      | 'holdDeltaVMS',
      number
    > {
  launches: Launch[];
  /** How long a satellite would last in the parking orbit with no thrust, under an active Sun. */
  unpoweredDays: number;
}

export interface Milestone {
  requirement: Requirement;
  /** When a sample first meets it; absent if the finished design does not. */
  firstDay?: number;
  /** When whole shells that meet it, judged in full, are all in place. */
  certainDay?: number;
}

/** What gives the days of a campaign their dates. */
export interface Calendar {
  epoch: string;
  settings: LaunchSettings;
}

const LAST_DATE_MS = Date.parse('9999-12-31');

export function dateOf({ epoch, settings: { firstLaunch } }: Calendar, day: number): string {
  const atMs =
    (firstLaunch ? momentMs(firstLaunch) : Date.parse(epoch)) + 1000 * SECONDS_PER_DAY * day;
  return atMs > LAST_DATE_MS ? 'after 9999' : new Date(atMs).toISOString().slice(0, 10);
}

/** Its ticks fall on whole days, so that each label is that of its place. */
export function dateAxis(calendar: Calendar, lastDay: number): PlotAxis {
  const endDay = 5 * Math.ceil((1.02 * Math.max(1, lastDay)) / 5);
  return {
    name: `Date (first launch on ${dateOf(calendar, 0)})`,
    min: 0,
    max: endDay,
    interval: endDay / 5,
    ticks: calendarTicks(dateOf(calendar, 0), endDay),
    format: (day) => dateOf(calendar, day).slice(0, endDay > 400 ? 7 : 10),
  };
}

export interface Launches extends Calendar {
  kind: 'launches';
  shells: ShellCampaign[];
  /** Shells that are no pattern, and are taken to be there from the start. */
  flying: string[];
  dates: Record<'day' | 'satellites' | 'availabilityPct' | 'continuousAreaPct', number>[];
  sample: Record<'places' | 'instants', number>;
  milestones: Milestone[];
  /** Where satellites wear out before the mission ends. */
  replacements?: Lifted & { missionYears: number; lifeYears: number };
}

export type CampaignFigures = Record<'launches' | 'fullServiceDays', number>;

export const CAMPAIGN_COLUMNS: Column[] = [
  { key: 'launches', label: 'Launches', format: 0 },
  {
    key: 'fullServiceDays',
    label: 'Time to deploy',
    format: 'span',
    help: 'From the first launch until every satellite is in its slot.',
  },
];

export function campaignFigures(shells: ShellCampaign[]): CampaignFigures {
  return {
    launches: sum(shells.map(({ launches }) => launches.length)),
    fullServiceDays: Math.max(...shells.map(({ doneDay }) => doneDay)),
  };
}

export function describeCampaign({
  perLaunch,
  launchEveryDays,
  parkingKm,
  longestWaitDays,
  satellitesPerMonth,
  sparesPct,
}: LaunchSettings): string {
  const built = satellitesPerMonth
    ? `, with ${formatShort(satellitesPerMonth)} built per month`
    : '';
  const spares = sparesPct ? `, with ${formatShort(sparesPct)} % spares` : '';
  return `up to ${formatNumber(perLaunch)} satellites per launch, every ${formatShort(launchEveryDays)} days, parked at ${formatShort(parkingKm)} km for at most ${formatShort(longestWaitDays)} days${built}${spares}`;
}
