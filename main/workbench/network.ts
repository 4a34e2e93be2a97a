import type { CallInput } from '../../app/api';
import { badInput, throwIfAny, under } from '../../app/basics/errors';
import { planOf } from '../../app/network/plan';
import type { LinkedPlan, NetworkFrame } from '../../app/network/results';
import type { Networked } from '../../app/network/settings';
import { activeEntries } from '../../app/shells/shells';
import { needsShell } from '../analyses/computation';
import { pairProblems } from '../numerics/network/topology';
import { activeShells } from '../numerics/shells/models';
import type { Engine } from './engine';

/** A scenario's network, with all that it leaves out proposed and its automatic links chosen. */
export async function linkedPlan(engine: Engine, scenario: Networked): Promise<LinkedPlan> {
  const reason = needsShell(scenario);
  if (reason) throw badInput(reason);
  const entries = activeEntries(scenario.shells);
  throwIfAny(entries.flatMap(({ shell, index }) => under(['shells', index], pairProblems(shell))));
  const plan = planOf(scenario, activeShells(scenario));
  const { epoch, coverage, stepS, steps, proposed, groundRangeKm } = plan;
  const shells = await Promise.all(
    activeEntries(plan.shells).map(async ({ shell, index, name }) => ({
      index,
      name,
      isAuto: shell.links === 'auto',
      ...(await engine.quiet().islsOf({ shells: [shell], epoch, coverage })),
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
): Promise<NetworkFrame> {
  const { plan } = await linkedPlan(engine, scenario);
  return engine.run('networkFrame', { plan, timeS, route });
}
