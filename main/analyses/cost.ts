import type { CostStudy } from '../../app/analyses/cost';
import { analysisSettingsOf } from '../../app/analyses/registry';
import { costOf, type CostBasis } from '../../app/deployment/cost';
import { isPriced } from '../../app/deployment/prices';
import { stageOrderOf } from '../../app/deployment/stageOrder';
import type { Sources } from '../../app/figures/figure';
import { hasDemand } from '../../app/network/plan';
import type { Scenario } from '../../app/scenario/schema';
import { isDesigned } from '../../app/shells/kinds';
import { shellName } from '../../app/shells/shells';
import { costBasisOf } from '../numerics/operations/costBasis';
import { needsShell, type Computation } from './computation';

export const basisOf = (scenario: Scenario): CostBasis =>
  costBasisOf(scenario, analysisSettingsOf(scenario));

export function costFigures(scenario: Scenario): Sources['cost'] {
  return isPriced(scenario.cost)
    ? { cost: costOf(basisOf(scenario), scenario.cost).presentValue }
    : {};
}

export const cost: Computation<CostStudy> = {
  refusal: needsShell,
  async run({ scenario, settings }, { served }) {
    const { shells, epoch, cost: prices = {} } = scenario;
    const { servedGbps } = isPriced(prices) && hasDemand(scenario) ? await served(scenario) : {};
    return {
      kind: 'cost',
      epoch,
      settings,
      prices,
      basis: basisOf(scenario),
      stages: stageOrderOf(shells, settings.stageOrder).map((index) => ({
        index,
        name: shellName(shells[index], index),
        isPlanned: isDesigned(shells[index]),
      })),
      servedGbps,
    };
  },
};
