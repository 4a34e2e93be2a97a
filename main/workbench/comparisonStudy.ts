import type { Analysis, AnalysisName } from '../../app/analyses/registry';
import type { CallInput } from '../../app/api';
import { badInput } from '../../app/basics/errors';
import { plural } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import type { Section } from '../../app/blocks';
import { isPriced } from '../../app/deployment/prices';
import { hasProposedLinks } from '../../app/network/plan';
import { linksOf } from '../../app/radio/settings';
import { comparedMerits } from '../../app/requirements/judged';
import { likelyMissions } from '../../app/requirements/missions';
import type { Scenario } from '../../app/scenario/schema';
import { contenderName } from '../../app/scenario/searchSettings';
import { describeMasking, withMask } from '../../app/scenario/withMask';
import { searchOfStudy } from '../../app/search/familyBlocks';
import type { FamilyOutcome } from '../../app/search/familyState';
import { judgedDesigns } from '../../app/search/familyVerdict';
import { activePatterns, servedAvoidanceDeg } from '../../app/shells/shells';
import type { Cover } from '../../app/study/cover';
import { groundsOf, headlineOf, isUndecided } from '../../app/study/recommendation';
import {
  decisionSections,
  recommendationOf,
  serviceSections,
  type StudyResults,
} from '../../app/study/study';
import { studyTables } from '../../app/study/tables';
import { designSummary, textsOf, type ComparisonSummary } from '../../app/summaries';
import { prose } from '../../app/tables/table';
import type { OutputFile } from '../formats/files';
import { activeShells } from '../numerics/shells/models';
import { analyseEach } from './analyses';
import { compare, judgedAlike } from './compare';
import { compareNetworks } from './compareNetworks';
import { compareOperations } from './compareOperations';
import { constellationOf } from './design';
import type { Engine } from './engine';
import { comparisonBlock, sectionFiles } from './outputs';
import { reportFile, type Summarised } from './studies';

export type ComparisonChoices = Omit<CallInput<'export.comparison'>, 'file'>;

export interface ComparisonStudy extends Summarised<ComparisonSummary> {
  results: StudyResults;
  workbook(): Promise<OutputFile>;
}

/** What a review asks of the chosen design: the analyses of its mission, and those of its stages, order and cost that have something to say. */
async function detailsOf(
  engine: Engine,
  scenario: Scenario,
  isAlone: boolean,
): Promise<Analysis[]> {
  const patterns = activePatterns(scenario.shells).length;
  const isCosted = isPriced(scenario.cost);
  const missions = likelyMissions(scenario);
  const wanted: Partial<Record<AnalysisName, boolean>> = {
    dop: missions.includes('dop'),
    delivery: missions.includes('delivery'),
    capacity: missions.includes('capacity'),
    avoidance: servedAvoidanceDeg(scenario) > 0,
    budget: linksOf(scenario.radio).length > 0,
    stages: patterns > (isAlone || isCosted ? 0 : 1),
    order: patterns > 1,
    cost: isCosted,
  };
  const names = (Object.keys(wanted) as AnalysisName[]).filter((name) => wanted[name]);
  return (await analyseEach(engine, scenario, names)).filter(({ kind }) => kind !== 'none');
}

/** `lead` is the search whose designs are compared, if they are. */
export async function comparisonStudy(
  engine: Engine,
  asked: ComparisonChoices,
  lead?: FamilyOutcome,
): Promise<ComparisonStudy> {
  const { hasNetwork, hasOperations = true, rates, maskDeg, cover } = asked;
  const scenarios = asked.scenarios.map((scenario) => withMask(scenario, maskDeg));
  const [request, isAlone] = [{ ...asked, scenarios }, scenarios.length === 1];
  const comparison = await compare(engine, request);
  const results: StudyResults = {
    scenarios,
    comparison,
    network: hasNetwork && !isAlone ? await compareNetworks(engine, scenarios, rates) : undefined,
    operations: hasOperations && !isAlone ? await compareOperations(engine, request) : undefined,
    search: lead && searchOfStudy(lead),
    masking: describeMasking(asked.scenarios, maskDeg, (own) =>
      Math.min(...activeShells(own).map(({ minElevationDeg }) => minElevationDeg)),
    ),
    cover,
  };
  const recommendation = recommendationOf(results);
  const winner = recommendation.standings.at(0);
  const withDetails = async (): Promise<StudyResults> => {
    const chosen =
      judgedAlike(request).scenarios[winner ?? (isAlone || isUndecided(recommendation) ? 0 : -1)];
    return chosen ? { ...results, details: await detailsOf(engine, chosen, isAlone) } : results;
  };
  const sections: Section[] = [
    ...decisionSections(results),
    ...(results.search ? [results.search.answer, results.search.method] : []),
    ...serviceSections(results),
  ];
  const { settings, warnings, windowReason } = comparison;
  return {
    results,
    summary: {
      conclusion: prose(headlineOf(recommendation), groundsOf(recommendation)),
      recommended: winner ?? null,
      settings,
      designs: comparison.scenarios.map((own) =>
        designSummary(own.name, comparedMerits(own), own.verdicts),
      ),
      warnings: [...(windowReason ? [windowReason] : []), ...warnings, ...textsOf(sections, true)],
    },
    warnings,
    sections,
    tables: () => sectionFiles([{ blocks: [comparisonBlock(comparison)] }, ...sections]),
    async report() {
      const content = { ...(await withDetails()), search: undefined, lead };
      const shown = winner ?? 0;
      const globe = {
        shown,
        ...(await constellationOf(engine, judgedAlike(request).scenarios[shown])),
      };
      return reportFile(engine, { kind: 'study', ...content, globe });
    },
    async workbook() {
      const { workbookOf } = await import('../formats/workbook');
      return { name: 'study.xlsx', content: await workbookOf(studyTables(await withDetails())) };
    },
  };
}

/** The comparison that a list of scenarios gets where there is no form: under the first one's settings. */
export function usualComparison(
  scenarios: Scenario[],
  { network, operations }: { network?: boolean; operations?: boolean },
  fewest = 2,
): ComparisonChoices {
  if (scenarios.length < fewest || scenarios.length > LIMITS.compared)
    throw badInput(
      `${fewest > 1 ? 'compare' : 'study'} takes ${fewest} to ${LIMITS.compared} scenarios, not ${scenarios.length}.`,
    );
  const hasNetwork = network ?? !scenarios.every(hasProposedLinks);
  return {
    scenarios,
    settings: scenarios[0].coverage,
    metric: 'minFold',
    hasNetwork,
    hasOperations: Boolean(operations),
  };
}

/** The study of a search's designs, in the order of its ranking. */
export function searchStudy(
  engine: Engine,
  outcome: FamilyOutcome,
  cover?: Cover,
): Promise<ComparisonStudy> {
  const scenarios = judgedDesigns(outcome)
    .slice(0, LIMITS.compared)
    .map((design) => ({
      ...design.scenario,
      name: `${contenderName(design)}, ${plural(design.figures.satellites, 'satellite')}${design.family === 'chain' ? '' : ` in ${plural(design.planes, 'plane')}`}`,
    }));
  if (!scenarios.length)
    throw badInput('The search found no design, so there is nothing to compare.');
  const settings = scenarios[0].coverage;
  return comparisonStudy(engine, { scenarios, settings, metric: 'minFold', cover }, outcome);
}
