import { stageOrderOf, type Stages } from '../../app/analyses/stages';
import type { ComparedScenario } from '../../app/requirements/judged';
import { shellName } from '../../app/shells/shells';
import { mapOf } from '../numerics/coverage/map';
import { activeShells } from '../numerics/shells/models';
import { needsShell, type Computation } from './computation';

export const stages: Computation<Stages> = {
  refusal: needsShell,
  async run({ scenario, settings, metric }, services) {
    const order = stageOrderOf(scenario.shells, settings.stageOrder);
    const done = await services.inTurn(
      order,
      async (added, part, at): Promise<ComparedScenario> => {
        const deployed = order.slice(0, at + 1);
        const shells = scenario.shells.map((shell, index) => ({
          ...shell,
          enabled: deployed.includes(index),
        }));
        return {
          name: `${at ? '+ ' : ''}${shellName(shells[added], added)}`,
          shells: activeShells({ ...scenario, shells }).sort(
            (a, b) => order.indexOf(a.index) - order.indexOf(b.index),
          ),
          coverage: mapOf(await part.coverage({ ...scenario, shells }), metric),
        };
      },
    );
    return { kind: 'stages', stages: done };
  },
};
