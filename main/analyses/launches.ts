import type { Launches, LaunchSettings, Milestone } from '../../app/analyses/campaign';
import { analysisSettingsOf } from '../../app/analyses/registry';
import type { Problem } from '../../app/basics/errors';
import { range, sum } from '../../app/basics/maths';
import { memo } from '../../app/basics/memo';
import { withSites } from '../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../app/coverage/settings';
import { replacementsOf } from '../../app/deployment/cost';
import {
  settingsFor,
  unstaged,
  type CoverageRequirement,
} from '../../app/requirements/requirements';
import type { Scenario } from '../../app/scenario/schema';
import { isDesigned } from '../../app/shells/kinds';
import { activeEntries, countOf } from '../../app/shells/shells';
import { independentGroups } from '../numerics/coverage/steady-state/refusals';
import { costBasisOf } from '../numerics/operations/costBasis';
import type { DeploymentRequest } from '../numerics/operations/deployer';
import type { PlannedShell } from '../numerics/operations/launchPlan';
import { decayProblems, driftProblems } from '../numerics/operations/parking';
import {
  rollOut,
  samplePlaces,
  sampleTimesS,
  type RollOutRequest,
} from '../numerics/operations/rollOut';
import { needsPattern, type Computation, type Services } from './computation';

const MOST_DATES = 400;
/** Dates × places. */
const MOST_TALLIES = 1_000_000;
/** The time steps are cut alike on any machine. */
const PARTS = 4;
/** Less than this of the time is rounding. */
const ROUNDING_PCT = 1e-9;

type Own = Services<RollOutRequest, Float64Array>;

/** Day 0, and then even steps of whole days up to the last arrival. */
function datesOf(shells: PlannedShell[], places: number): number[] {
  const lastDay = Math.max(...shells.map(({ doneDay }) => doneDay));
  const stepDays = Math.max(1, Math.ceil(lastDay / Math.min(MOST_DATES, MOST_TALLIES / places)));
  return range(Math.ceil(lastDay / stepDays) + 1).map((at) => Math.min(lastDay, at * stepDays));
}

/** For each date, the availability of each sampled place. */
async function sampled(
  request: Omit<RollOutRequest, 'timesS'>,
  { inThreads }: Own,
): Promise<{ pcts: Float64Array[]; instants: number }> {
  const { design, dates } = request;
  const places = samplePlaces(design).length;
  const timesS = sampleTimesS(design, places);
  const parts = await inThreads(
    range(PARTS).map((part) => ({
      ...request,
      timesS: timesS.filter((_, at) => at % PARTS === part),
    })),
  );
  const served = new Float64Array(places);
  const pcts = range(dates).map((date) => {
    for (const gains of parts)
      for (let place = 0; place < places; place++) served[place] += gains[place * dates + date];
    return served.map((instants) => (100 * instants) / timesS.length);
  });
  return { pcts, instants: timesS.length };
}

function sharePct(pcts: Float64Array, leastPct: number): number {
  return (100 * pcts.filter((pct) => pct >= leastPct - ROUNDING_PCT).length) / pcts.length;
}

/** For each requirement, the day by which the fewest whole shells that meet it are in place. */
async function certainDays(
  scenario: Scenario,
  shells: PlannedShell[],
  { judge }: Own,
): Promise<(number | undefined)[]> {
  const { requirements = [] } = scenario;
  const days: (number | undefined)[] = requirements.map(() => undefined);
  let open = [...requirements.keys()];
  // Coverage only grows, so what fewer shells fail is not tried on fewer still.
  for (let count = shells.length; count > 0 && open.length; count--) {
    const waiting = shells.slice(count).map(({ index }) => index);
    const stage = {
      ...scenario,
      shells: scenario.shells.map((shell, index) =>
        waiting.includes(index) ? { ...shell, enabled: false } : shell,
      ),
      requirements: open.map((at) => unstaged(requirements[at])),
    };
    const verdicts = await judge(stage);
    open = open.filter((_, at) => verdicts[at].passes);
    for (const at of open)
      days[at] =
        requirements[at].kind === 'coverage'
          ? Math.max(...shells.slice(0, count).map(({ doneDay }) => doneDay))
          : 0;
    open = open.filter((at) => requirements[at].kind === 'coverage');
  }
  return days;
}

export function deploymentRequest(scenario: Scenario): DeploymentRequest {
  const { shells, epoch } = scenario;
  // A sample stands for steady-state mode only where that applies.
  if (scenario.coverage.mode === 'long-run') independentGroups(scenario);
  return {
    design: { shells, epoch, coverage: withSites(scenario) },
    settings: analysisSettingsOf(scenario),
  };
}

export function campaignProblems(scenario: Scenario, settings: LaunchSettings): Problem[] {
  return [...decayProblems(scenario, settings), ...driftProblems(scenario, settings)];
}

function replacementsIn(scenario: Scenario, settings: LaunchSettings): Launches['replacements'] {
  const { missionYears, satelliteLifeYears: lifeYears } = scenario.cost ?? {};
  if (!missionYears || !lifeYears || lifeYears >= missionYears) return undefined;
  const lifted = replacementsOf(costBasisOf(scenario, settings), scenario.cost!);
  return { ...lifted, missionYears, lifeYears };
}

export const launches: Computation<Launches, RollOutRequest, Float64Array> = {
  refusal: needsPattern,
  objections: campaignProblems,
  work: rollOut,
  async run({ scenario, settings }, services) {
    const { shells, epoch, requirements = [] } = scenario;
    const { shells: planned } = await services.quiet().campaign(scenario);
    const own = withSites(scenario);
    const places = samplePlaces({ shells, epoch, coverage: own }).length;
    const days = datesOf(planned, places);
    const firstDates = shells.map((_, index) => {
      const arrivals = planned.find((shell) => shell.index === index)?.arrivalDays;
      return (
        arrivals &&
        Int32Array.from(arrivals, (day) =>
          Math.min(days.length - 1, Math.ceil(day / (days[1] || 1))),
        )
      );
    });
    const parts = requirements.length + 1;
    const known = memo<ReturnType<typeof sampled>>(parts);
    const under = (coverage: CoverageSettings, at: number): ReturnType<typeof sampled> => {
      const request = { design: { shells, epoch, coverage }, firstDates, dates: days.length };
      return known(coverage, () => sampled(request, services.part(at / parts, (at + 1) / parts)));
    };
    const { pcts, instants } = await under(own, 0);
    const firstDayOf = async (requirement: CoverageRequirement, at: number): Promise<number> => {
      const all = (await under(settingsFor(requirement, own), at)).pcts;
      return (
        days[all.findIndex((one) => sharePct(one, requirement.timePct) >= requirement.areaPct)] ??
        Infinity
      );
    };
    const milestones: Milestone[] = [];
    for (const [at, certainDay] of (
      await certainDays(scenario, planned, services.quiet())
    ).entries()) {
      const requirement = requirements[at];
      const isSampled = certainDay !== undefined && requirement.kind === 'coverage';
      milestones.push({
        requirement,
        certainDay,
        firstDay: isSampled
          ? Math.min(certainDay, await firstDayOf(requirement, at + 1))
          : certainDay,
      });
    }
    const inOrbit = activeEntries(shells).filter(({ shell }) => !isDesigned(shell));
    const arrivals = days.map(() => 0);
    for (const dates of firstDates) dates?.forEach((date) => arrivals[date]++);
    let satellites = sum(inOrbit.map(({ shell }) => countOf(shell)));
    return {
      kind: 'launches',
      epoch,
      settings,
      shells: planned.map((shell) => ({ ...shell, batches: undefined, arrivalDays: undefined })),
      flying: inOrbit.map(({ name }) => name),
      dates: days.map((day, date) => ({
        day,
        satellites: (satellites += arrivals[date]),
        availabilityPct: Math.min(100, sum([...pcts[date]]) / places),
        continuousAreaPct: sharePct(pcts[date], 100),
      })),
      sample: { places, instants },
      milestones,
      replacements: replacementsIn(scenario, settings),
    };
  },
};
