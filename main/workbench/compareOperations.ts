import { describeCampaign } from '../../app/analyses/campaign';
import { availabilityWith } from '../../app/analyses/failures';
import {
  isMarginSpent,
  leastOf,
  whySpacingAlone,
  worstDisposalOf,
} from '../../app/analyses/keeping';
import type { OperationsComparison } from '../../app/analyses/operationsComparison';
import { analysisSettingsOf } from '../../app/analyses/registry';
import { isPriced } from '../../app/deployment/prices';
import { campaignGiven } from '../../app/study/pricing';
import { campaignOf, decayProblems } from '../numerics/operations/parking';
import { leastGapKmOf } from '../numerics/shells/radialGaps';
import { analyse } from './analyses';
import { judgedAlike, type ComparisonRequest } from './compare';
import type { Engine } from './engine';

/** Each design under the baseline's failures, satellite and launches. One that is costed keeps the launches that it is costed with. */
export async function compareOperations(
  engine: Engine,
  request: ComparisonRequest,
): Promise<OperationsComparison> {
  const { scenarios } = judgedAlike(request);
  const comparison: OperationsComparison = {
    settings: analysisSettingsOf(scenarios[0]),
    designs: [],
    warnings: [],
  };
  await engine.inTurn(scenarios, async (own, part) => {
    const scenario = {
      ...own,
      analysis: {
        ...scenarios[0].analysis,
        ...(isPriced(own.cost) && campaignGiven(own)),
        stageOrder: own.analysis?.stageOrder,
      },
    };
    const settings = analysisSettingsOf(scenario);
    comparison.hasOwnCampaigns ||=
      describeCampaign(settings) !== describeCampaign(comparison.settings);
    const failures = await analyse(part, { scenario, name: 'failures' });
    const keeping = await analyse(engine.quiet(), { scenario, name: 'keeping' });
    comparison.designs.push({
      name: own.name,
      ...(failures.kind !== 'none' && {
        availabilityPct: failures.map.overall.availabilityPct,
        availabilityNoFailuresPct: availabilityWith(failures, 0),
        pdop: failures.dop?.failed,
      }),
      ...(keeping.kind !== 'none' && {
        toleranceKm: leastOf(keeping.shells, 'toleranceKm'),
        isSpacingAlone: Boolean(whySpacingAlone(keeping)),
        isMarginSpent: isMarginSpent(keeping),
        burnMeanDays: leastOf(keeping.shells, 'burnMeanDays'),
        disposal: worstDisposalOf(keeping.shells),
      }),
      gapKm: leastGapKmOf(own.shells),
      ...campaignOf(scenario, settings),
    });
    comparison.warnings.push(
      ...decayProblems(scenario, settings).map(
        ({ code, message }) =>
          `${own.name} has no campaign: ${code === 'thrust-too-weak' ? 'its thrust ' : ''}${message}`,
      ),
    );
  });
  return comparison;
}
