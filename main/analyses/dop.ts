import {
  DOPS,
  SHOWN_PERCENTILES,
  type Dop,
  type DopHistory,
  type DopSurvey,
  type DopTerms,
} from '../../app/analyses/dopResults';
import { analysisSettingsOf } from '../../app/analyses/registry';
import type { Sky } from '../../app/analyses/sky';
import { sum } from '../../app/basics/maths';
import type { Site } from '../../app/coverage/serviceArea';
import { timeStepsOf } from '../../app/coverage/settings';
import { placeWithin, siteAt } from '../../app/coverage/survey';
import { SiteFinder } from '../../app/network/siteFinder';
import type { Scenario } from '../../app/scenario/schema';
import type { Design } from '../../app/shells/shells';
import { EDGES, percentileOf, summed } from '../numerics/histograms';
import {
  bandDop,
  dopHistory,
  type BandDop,
  type DopRequest,
  type HistoryRequest,
} from '../numerics/navigation/dop';
import { samplingOf } from '../numerics/shells/sampling';
import type { Tick } from '../numerics/tick';
import { needsShell, type Computation, type Lent } from './computation';
import { thinned } from './networkRuns';
import { siteProblems } from './sites';
import { skyAt } from './sky';
import { planSurvey, steppedDesign, surveyGrid } from './survey';

const MOST_HISTORY_STEPS = 2880;

type Work = DopRequest | HistoryRequest;
type Done = BandDop | { history: DopHistory; sky: Sky };

/** Satellites have failed only if the scenario says so, whatever the failure analysis takes by default. */
export function dopTermsOf(scenario: Scenario): DopTerms {
  const { pdopLimit, dopPercentile } = analysisSettingsOf(scenario);
  return { pdopLimit, percentile: dopPercentile, failedPct: scenario.analysis?.failedPct ?? 0 };
}

/** Navigation does not wait for daylight. */
function designOf(scenario: Scenario): Design {
  const coverage = { ...scenario.coverage, minSunElevationDeg: undefined };
  return steppedDesign({ ...scenario, coverage }, timeStepsOf(coverage));
}

function spreadOf(
  squares: Float64Array,
  total: number,
  hasNoFix: boolean,
): DopSurvey['spreads'][number] {
  const weighted = squares.map(
    (weight, bin) => weight * Math.sqrt((EDGES[bin] + EDGES[bin + 1]) / 2),
  );
  return {
    mean: hasNoFix ? Infinity : sum([...weighted]) / total,
    percentiles: SHOWN_PERCENTILES.map((pct) => Math.sqrt(percentileOf(squares, total, pct))),
  };
}

export function dopSurvey(
  scenario: Scenario,
  terms: DopTerms,
  services: Lent<Work, Done>,
): Promise<DopSurvey> {
  const design = designOf(scenario);
  const timeSteps = timeStepsOf(design.coverage);
  const grid = surveyGrid(scenario, timeSteps.steps);
  return services.remember(['dop', design, grid, terms], async () => {
    const { bands, surveyOf } = planSurvey(design, grid);
    const found = (await services.inThreads(
      bands.map((band) => ({ design, ...band, ...terms })),
    )) as BandDop[];
    const survey = surveyOf(found.map(({ values }) => values));
    const total = timeSteps.steps * sum([...survey.weights]);
    const hasNoFix = survey.weights.some((weight, at) => weight && survey.values.noFixPct[at]);
    const spreads = DOPS.map((_, at) =>
      spreadOf(summed(found.map(({ pooled }) => pooled[at])), total, hasNoFix),
    );
    return { ...survey, ...timeSteps, ...terms, spreads };
  });
}

function historyWithSky(request: HistoryRequest, tick: Tick): Done {
  const history = dopHistory(request, tick);
  const { timeS } = history.rows.reduce((worst, row) => (row.pdop > worst.pdop ? row : worst));
  return { history, sky: skyAt({ ...request, timeS }) };
}

/** The site that was chosen, or else the worst place that has a fix. A receiver is a user wherever it stands. */
function historySite({ sites = [], analysis }: Scenario, survey: DopSurvey): Site {
  if (analysis?.dopSite)
    return { ...sites[new SiteFinder(sites).placeOf(analysis.dopSite)!], gateway: undefined };
  const { pdop, noFixPct } = survey.values;
  const badness = pdop.map((value, at) => (value < Infinity ? value : -noFixPct[at]));
  return siteAt(survey, placeWithin({ ...survey, values: { badness } }, 'badness'));
}

export const dop: Computation<Dop, Work, Done> = {
  refusal: needsShell,
  objections: (scenario, { dopSite }) => siteProblems(scenario, 'dopSite', dopSite),
  work: (request, tick) =>
    'rings' in request ? bandDop(request, tick) : historyWithSky(request, tick),
  // Shares of the time do not depend on catching every pass.
  sampled: (result) => ({ spanS: samplingOf(result).spanS }),
  async run({ scenario }, services) {
    const terms = dopTermsOf(scenario);
    const survey = await dopSurvey(scenario, terms, services);
    const [atSite] = await services.quiet().inThreads([
      {
        design: designOf(scenario),
        site: historySite(scenario, survey),
        failedPct: terms.failedPct,
        ...thinned(survey, MOST_HISTORY_STEPS),
      },
    ]);
    return { kind: 'dop', ...survey, ...(atSite as Pick<Dop, 'history' | 'sky'>) };
  },
};
