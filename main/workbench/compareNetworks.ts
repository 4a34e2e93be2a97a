import type { NetworkComparison } from '../../app/analyses/networkFigures';
import type { ResultOf } from '../../app/analyses/registry';
import { fromSource } from '../../app/basics/errors';
import { inTurn, partOf, type CallContext } from '../../app/basics/progress';
import { describeWhere } from '../../app/coverage/describe';
import { withSites } from '../../app/coverage/serviceArea';
import { hasProposedLinks, networkGiver, planOf, withProposedLinks } from '../../app/network/plan';
import type { ComparedRates, NetworkSettings } from '../../app/network/settings';
import type { Scenario } from '../../app/scenario/schema';
import { satelliteCount } from '../../app/shells/shells';
import { checkScenario } from '../numerics/checkScenario';
import { activeShells } from '../numerics/shells/models';
import { analyseOrRefuse } from './analyses';
import type { Engine } from './engine';

/** Each design with its own links, under the routes, gateways and demand of the first that has a network, and its rates unless others are given. */
export async function compareNetworks(
  engine: Engine,
  given: Scenario[],
  context: CallContext,
  rates: ComparedRates = {},
): Promise<NetworkComparison> {
  const scenarios = given.map((scenario) =>
    fromSource(scenario.name, () => checkScenario(scenario)),
  );
  const first = networkGiver(scenarios);
  const {
    satelliteGbps = first.network?.satelliteGbps,
    kbpsPerPerson = first.network?.kbpsPerPerson,
  } = rates;
  const common = { ...first, network: { ...first.network, satelliteGbps, kbpsPerPerson } };
  const { sites, coverage } = common;
  const everyShell = scenarios.flatMap((scenario) => activeShells(scenario));
  const { proposed, stepS, steps } = planOf(common, everyShell);
  const designs = await inTurn(scenarios, context, async (own, part) => {
    const judged = async <Name extends 'latency' | 'capacity'>(
      name: Name,
      network: NetworkSettings,
      share: CallContext,
    ): Promise<ResultOf<Name>> => {
      const scenario = { ...withProposedLinks(own), sites, coverage, network };
      const result = await fromSource(own.name, () =>
        analyseOrRefuse(engine, scenario, name, share),
      );
      result.about.proposed = { ...proposed, links: hasProposedLinks(own) };
      return result;
    };
    return {
      name: own.name,
      satellites: satelliteCount(own),
      latency: await judged(
        'latency',
        { ...common.network, stepS, durationS: stepS * steps },
        partOf(part, 0, 0.4),
      ),
      capacity: await judged(
        'capacity',
        {
          ...common.network,
          durationS: proposed.durationS && proposed.stepS ? undefined : stepS * steps,
        },
        partOf(part, 0.4, 1),
      ),
    };
  });
  return {
    settingsOf: common.name,
    where: designs[0].capacity.unmet ? describeWhere(withSites(common)) : 'the sites',
    designs,
  };
}
