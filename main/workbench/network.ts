import type { CallInput } from '../../app/api';
import { badInput, inputError, under, type Problem } from '../../app/basics/errors';
import type { CallContext } from '../../app/basics/progress';
import { planOf } from '../../app/network/plan';
import type { NetworkFrame, LinkedPlan } from '../../app/network/results';
import type { Networked } from '../../app/network/settings';
import { activeEntries } from '../../app/shells/shells';
import { needsShell } from '../analyses/computation';
import { pairProblems } from '../numerics/network/topology';
import { activeShells } from '../numerics/shells/models';
import type { Engine } from './engine';

function networkProblems({ shells }: Networked): Problem[] {
  return activeEntries(shells).flatMap(({ shell, index }) =>
    under(['shells', index], pairProblems(shell)),
  );
}

/** A scenario's network, with all that it leaves out proposed and its automatic links chosen. */
export async function linkedPlan(
  engine: Engine,
  scenario: Networked,
  { signal }: CallContext,
): Promise<LinkedPlan> {
  const problems = networkProblems(scenario);
  if (problems.length) throw inputError(problems);
  const plan = planOf(scenario, activeShells(scenario));
  const { epoch, coverage, stepS, steps, proposed, groundRangeKm } = plan;
  const shells = await Promise.all(
    activeEntries(plan.shells).map(async ({ shell, index, name }) => ({
      index,
      name,
      isAuto: shell.links === 'auto',
      ...(await engine.islsOf({ shells: [shell], epoch, coverage }, { signal })),
    })),
  );
  return {
    plan: {
      ...plan,
      shells: plan.shells.map((shell, at) => ({
        ...shell,
        links: shells.find(({ index }) => index === at)?.wiring,
      })),
    },
    about: {
      stepS,
      steps,
      proposed,
      groundRangeKm,
      shells,
      gateways: plan.sites.filter(({ gateway }) => gateway),
    },
  };
}

export async function frameOf(
  engine: Engine,
  { scenario, timeS, route }: CallInput<'network.frame'>,
  context: CallContext,
): Promise<NetworkFrame> {
  const reason = needsShell(scenario);
  if (reason) throw badInput(reason);
  const { plan } = await linkedPlan(engine, scenario, context);
  return engine.pool.run('networkFrame', { plan, timeS, route }, context);
}
