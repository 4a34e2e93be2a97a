import { stageOrderOf, type Stages } from '../../app/analyses/stages';
import { partOf } from '../../app/basics/progress';
import type { ComparedScenario } from '../../app/results';
import { shellName } from '../../app/shells/shells';
import { activeShells } from '../numerics/shells/models';
import { needsShell, type Computation } from './computation';

export const stages: Computation<Stages> = {
  refusal: needsShell,
  async run({ scenario, settings, metric }, { coverageMap }, context) {
    const order = stageOrderOf(scenario.shells, settings.stageOrder);
    const done: ComparedScenario[] = [];
    for (const [at, added] of order.entries()) {
      const deployed = order.slice(0, at + 1);
      const shells = scenario.shells.map((shell, index) => ({
        ...shell,
        enabled: deployed.includes(index),
      }));
      const part = partOf(context, at / order.length, (at + 1) / order.length);
      done.push({
        name: `${at ? '+ ' : ''}${shellName(shells[added], added)}`,
        shells: activeShells({ ...scenario, shells }).sort(
          (a, b) => order.indexOf(a.index) - order.indexOf(b.index),
        ),
        coverage: await coverageMap({ ...scenario, shells }, metric, part),
      });
    }
    return { kind: 'stages', stages: done };
  },
};
