import { formatNumber, formatShort } from '../basics/format';
import { sum } from '../basics/maths';
import type { Requirement } from '../requirements/requirements';
import type { Named } from '../shells/figures';
import type { Column } from '../tables/table';
import type { DragSettings } from './satellite';
import type { STAGES } from './stages';
import { countSetting, numberSetting, type ValuesOf } from './unit';

export const CAMPAIGN_SETTINGS = {
  perLaunch: countSetting({
    label: 'Per launch',
    max: 10_000,
    default: 60,
    help: 'The most satellites on one launch.',
  }),
  launchEveryDays: numberSetting({
    label: 'Launch every',
    unit: 'days',
    min: 0.1,
    max: 3650,
    default: 14,
    help: 'Days between launches.',
  }),
  parkingKm: numberSetting({
    label: 'Park at',
    unit: 'km',
    min: 100,
    max: 200_000,
    step: 10,
    default: 280,
    help: 'The altitude at which a launch leaves its satellites.',
  }),
  thrustMn: numberSetting({
    label: 'Thrust',
    unit: 'mN',
    min: 0.001,
    max: 1e7,
    step: 10,
    default: 70,
    help: 'The mean thrust with which a satellite holds its parking orbit and climbs.',
  }),
  longestWaitDays: numberSetting({
    label: 'Wait at most',
    unit: 'days',
    min: 0,
    max: 3650,
    step: 10,
    default: 180,
    help: 'A launch carries no satellite that would have to drift for longer to its plane.',
  }),
};

export type LaunchSettings = ValuesOf<typeof CAMPAIGN_SETTINGS & typeof STAGES.settings> &
  DragSettings;

/** Days count from the first launch. */
export interface Launch extends Record<
  'launch' | 'day' | 'spreadDeg' | 'waitDays' | 'doneDay',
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

export interface Launches {
  kind: 'launches';
  epoch: string;
  settings: LaunchSettings;
  shells: ShellCampaign[];
  /** Shells that are no pattern, and are taken to be there from the start. */
  flying: string[];
  dates: Record<'day' | 'satellites' | 'availabilityPct' | 'continuousAreaPct', number>[];
  sample: Record<'places' | 'instants', number>;
  milestones: Milestone[];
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
}: LaunchSettings): string {
  return `up to ${formatNumber(perLaunch)} a launch, every ${formatShort(launchEveryDays)} days, parked at ${formatShort(parkingKm)} km for at most ${formatShort(longestWaitDays)} days`;
}
