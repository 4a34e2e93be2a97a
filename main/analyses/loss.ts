import type { Loss, LossFigures } from '../../app/analyses/loss';
import type { AnalysisSettings } from '../../app/analyses/registry';
import { problem, type Problem } from '../../app/basics/errors';
import { formatNumber } from '../../app/basics/format';
import { range } from '../../app/basics/maths';
import { nearestWord, quote } from '../../app/basics/validation';
import { serviceSitesOf } from '../../app/coverage/serviceArea';
import { timeStepsOf } from '../../app/coverage/settings';
import type { CoverageResult } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { isDesigned, type Shell } from '../../app/shells/kinds';
import { activeEntries, countOf } from '../../app/shells/shells';
import { steadyStateProblems } from '../numerics/coverage/steady-state/refusals';
import { planLaunches, type PlannedShell } from '../numerics/operations/launchPlan';
import { planesOf } from '../numerics/operations/loads';
import { fleetsOf } from '../numerics/shells/models';
import { resolved } from '../numerics/shells/patterns';
import { samplingOf } from '../numerics/shells/sampling';
import { needsShell, type Computation } from './computation';
import { harmOf, sampled, without, type Members } from './losing';

const MOST_OTHER_SHELLS = 5;

type Lost = Members & Pick<LossFigures, 'what' | 'words'>;

function satellitesOf(scenario: Scenario): Lost[] {
  return fleetsOf(scenario).flatMap(({ count, trajectoryOf, shellIndex, members }) =>
    range(count).map((k) => ({
      what: trajectoryOf(k).name,
      index: shellIndex,
      members: [members?.[k] ?? k],
    })),
  );
}

function lostOf(
  scenario: Scenario,
  settings: AnalysisSettings,
  campaign?: PlannedShell[],
): Lost | Problem[] {
  const { lost, lostName, lostNumber, referenceShell } = settings;
  if (lost === 'satellite' && lostName.trim()) {
    const all = satellitesOf(scenario);
    const names = all.map(({ what }) => what);
    const guess = (): string => nearestWord(lostName, names) ?? names[0];
    return (
      all.find(({ what }) => what.toLowerCase() === lostName.trim().toLowerCase()) ??
      problem(
        `there is no satellite ${quote(lostName)}; names look like ${quote(guess())}.`,
        'analysis',
        'lostName',
      )
    );
  }
  const entries = activeEntries(scenario.shells);
  const { shell, index, name } =
    entries.find((own) => own.index === referenceShell - 1) ??
    entries.find((own) => isDesigned(own.shell)) ??
    entries[0];
  if (lost !== 'satellite' && !isDesigned(shell))
    return problem(
      `“${name}” has no regular planes or launches; choose a single satellite instead.`,
      'analysis',
      'lost',
    );
  const groups =
    lost === 'satellite' || !isDesigned(shell)
      ? range(countOf(shell)).map((k) => [k])
      : lost === 'plane'
        ? planesOf(resolved(shell, scenario.epoch))
        : (campaign ?? planLaunches(scenario, settings)).find((own) => own.index === index)!
            .batches;
  const members = groups.at(lostNumber - 1);
  if (!members)
    return problem(
      `must be from 1 to ${formatNumber(groups.length)} for a ${lost} of “${name}”.`,
      'analysis',
      'lostNumber',
    );
  if (lost !== 'satellite') return { what: `${lost} ${lostNumber} of ${name}`, index, members };
  const one = satellitesOf(scenario).find(
    (own) => own.index === index && own.members[0] === members[0],
  )!;
  return isDesigned(shell) ? { ...one, words: `satellite ${lostNumber} of ${name}` } : one;
}

/** The same loss in the other shells, which may matter far more. A name picks one satellite alone. */
function likeLosses(
  scenario: Scenario,
  settings: AnalysisSettings,
  { index }: Lost,
  campaign?: PlannedShell[],
): Lost[] {
  if (settings.lost === 'satellite' && settings.lostName.trim()) return [];
  return activeEntries(scenario.shells)
    .filter((own) => own.index !== index && isDesigned(own.shell))
    .slice(0, MOST_OTHER_SHELLS)
    .map((own) => lostOf(scenario, { ...settings, referenceShell: own.index + 1 }, campaign))
    .filter((own) => 'members' in own);
}

function figuresOf(
  { what, words, members }: Lost,
  before: CoverageResult,
  after: CoverageResult,
): LossFigures {
  return { what, words, satellites: members.length, ...harmOf(before, after) };
}

export const loss: Computation<Loss> = {
  refusal: needsShell,
  sampled: ({ settings }) => samplingOf(timeStepsOf(settings), serviceSitesOf(settings)),
  objections: (scenario, settings) =>
    [lostOf(scenario, settings)].flatMap((own) => ('members' in own ? [] : own)),
  async run({ scenario, settings }, services) {
    const whole = sampled(scenario);
    // Launches are numbered as the campaign orders them.
    const isSteady =
      scenario.coverage.mode === 'window' || !steadyStateProblems(scenario.shells).length;
    const campaign =
      settings.lost === 'launch'
        ? (await services.quiet().campaign(isSteady ? scenario : whole)).shells
        : undefined;
    const chosen = lostOf(scenario, settings, campaign) as Lost;
    const alike = likeLosses(scenario, settings, chosen, campaign);
    const { shells } = whole;
    let done = 0;
    const runs = alike.length + 2;
    const propagate = (own: Shell[]): Promise<CoverageResult> =>
      services.part(done / runs, ++done / runs).coverage({ ...whole, shells: own });
    const before = await propagate(shells);
    const after = await propagate(without(shells, chosen));
    const others: LossFigures[] = [];
    for (const lost of alike)
      others.push(figuresOf(lost, before, await propagate(without(shells, lost))));
    return {
      kind: 'loss',
      ...figuresOf(chosen, before, after),
      wholePct: before.overall.availabilityPct,
      others,
      settings: after.settings,
      gaps: {
        grid: after.grid,
        values: Float32Array.from(after.cells.maxGapS!, (gapS, cell) =>
          after.weights?.[cell] !== 0 &&
          after.cells.availabilityPct[cell] < before.cells.availabilityPct[cell]
            ? gapS
            : NaN,
        ),
      },
    };
  },
};
