import type { Stage, Stages } from '../../app/analyses/stageResults';
import { stageCosts } from '../../app/deployment/cost';
import { isPriced } from '../../app/deployment/prices';
import { stageOrderOf, stagesOf } from '../../app/deployment/stageOrder';
import { hasDemand } from '../../app/network/plan';
import { foldAskedBy, unstaged } from '../../app/requirements/requirements';
import { shellName } from '../../app/shells/shells';
import { mapOf } from '../numerics/coverage/map';
import { decayProblems } from '../numerics/operations/parking';
import { activeShells } from '../numerics/shells/models';
import { needsPattern, needsShell, type Computation } from './computation';
import { basisOf } from './cost';

export const stages: Computation<Stages> = {
  refusal: needsShell,
  async run({ scenario, settings, metric }, services) {
    const { shells, epoch, cost: prices = {}, requirements = [] } = scenario;
    const order = stageOrderOf(shells, settings.stageOrder);
    const asked = [
      scenario.coverage.requiredFold,
      ...requirements.flatMap((one) => foldAskedBy(one) ?? []),
    ];
    const folds = [...new Set([Math.min(...asked), Math.max(...asked)])];
    const costs = stageCosts(basisOf(scenario), prices);
    const hasCampaign = !needsPattern(scenario) && !decayProblems(scenario, settings).length;
    const [campaign, whole] = await Promise.all([
      hasCampaign ? services.quiet().campaign(scenario) : undefined,
      services.part(0, 1 / order.length).coverage(scenario),
    ]);
    // A fleet that leaves gaps everywhere has a minimum fold of 0 at every stage.
    const shown =
      metric === 'minFold' && !whole.cells.minFold.some(Boolean) ? 'availabilityPct' : metric;
    const done = await services
      .part(1 / order.length, 1)
      .inTurn(stagesOf(scenario), async (stage, part, at): Promise<Stage> => {
        const planned = campaign?.shells.filter(({ index }) => order.indexOf(index) <= at) ?? [];
        return {
          name: `${at ? '+ ' : ''}${shellName(shells[order[at]], order[at])}`,
          shells: activeShells(stage).sort(
            (a, b) => order.indexOf(a.index) - order.indexOf(b.index),
          ),
          coverage: mapOf(await part.coverage(stage), shown),
          foldPcts: await part.quiet().inTurn(folds, async (requiredFold, own) => {
            const coverage = { ...stage.coverage, requiredFold };
            return (await own.coverage({ ...stage, coverage })).overall.availabilityPct;
          }),
          meets: (
            await part.quiet().judge({ ...stage, requirements: requirements.map(unstaged) })
          ).map(({ passes }) => passes),
          missions: hasDemand(scenario) ? { capacity: await part.quiet().served(stage) } : {},
          launches: costs[at].launches,
          cost: isPriced(prices) ? costs[at].cost : undefined,
          doneDay: campaign && Math.max(0, ...planned.map(({ doneDay }) => doneDay)),
        };
      });
    return {
      kind: 'stages',
      epoch,
      settings,
      prices,
      requirements,
      folds,
      stages: done,
      timeline: campaign && {
        availability: campaign.availability,
        launchDays: campaign.shells.flatMap(({ launches }) => launches.map(({ day }) => day)),
      },
    };
  },
};
