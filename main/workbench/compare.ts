import type { CallInput } from '../../app/api';
import { canonicalText } from '../../app/basics/canonical';
import { fromSource, throwIfAny } from '../../app/basics/errors';
import { formatShort, listOf } from '../../app/basics/format';
import { describeWhere } from '../../app/coverage/describe';
import { serviceSitesOf, weightedAreaOf, withSites } from '../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../app/coverage/settings';
import { withFittedStep } from '../../app/coverage/step';
import { partsOfMessage } from '../../app/messages/message';
import { hasDemand, networkGiver, withProposedLinks } from '../../app/network/plan';
import { radioGiver } from '../../app/radio/settings';
import type { ComparedScenario, Comparison } from '../../app/requirements/judged';
import { gatewaysOf, likelyMissions, MISSION_SETTINGS } from '../../app/requirements/missions';
import { requirementKey, type Requirement } from '../../app/requirements/requirements';
import { scenarioProblems } from '../../app/scenario/rules';
import type { Scenario } from '../../app/scenario/schema';
import { kindOf } from '../../app/shells/kinds';
import { widestAvoidanceDeg, type Design } from '../../app/shells/shells';
import { pricedAlike } from '../../app/study/pricing';
import { basisOf } from '../analyses/cost';
import { dopTermsOf } from '../analyses/dop';
import { checkScenario } from '../numerics/checkScenario';
import { mapOf } from '../numerics/coverage/map';
import { steadyStateProblems } from '../numerics/coverage/steady-state/refusals';
import { availabilityReachedBy } from '../numerics/coverage/weighted';
import { activeShells } from '../numerics/shells/models';
import { designWarnings } from './design';
import type { Engine } from './engine';
import { judgeRequirements, radioOf } from './merits';
import { missionFigures } from './missions';
import { revisitMaps } from './revisit';

export type ComparisonRequest = CallInput<'compare.run'>;

/** Together, the designs may have more requirements than one scenario can. */
function checkedWith(requirements: Requirement[], draft: Scenario): Scenario {
  const scenario = { ...checkScenario({ ...draft, requirements: [] }), requirements };
  throwIfAny(scenarioProblems(scenario));
  return scenario;
}

/** Every scenario under one set of settings, one radio and all their requirements, in time-stepped mode if any needs it. */
export function judgedAlike(request: ComparisonRequest): {
  scenarios: Scenario[];
  settings: CoverageSettings;
  reasons: string[];
  notes: string[];
} {
  const { scenarios, notes: priceNotes } = pricedAlike(request.scenarios);
  // All are judged at the baseline's sites.
  const asked = withSites({ coverage: request.settings, sites: scenarios[0].sites });
  const everyRequirement = scenarios.flatMap((scenario) => scenario.requirements ?? []);
  const requirements = [
    ...new Map(everyRequirement.map((one) => [requirementKey(one), one])).values(),
  ];
  // Daylight depends on the date, so all start on the baseline's. Element sets hold only near their own.
  const [{ epoch }] = scenarios;
  const isMoved = (scenario: Design): boolean =>
    asked.minSunElevationDeg !== undefined &&
    scenario.epoch !== epoch &&
    !scenario.shells.some((shell) => kindOf(shell).isMeasured);
  const dateNotes = scenarios.flatMap((scenario) => {
    if (isMoved(scenario))
      return `Daylight depends on the season, so “${scenario.name}” starts on the baseline’s date, ${epoch.slice(0, 10)}, and not its own.`;
    return asked.minSunElevationDeg !== undefined && scenario.epoch !== epoch
      ? `“${scenario.name}” keeps the date of its element sets, so it has another season’s daylight than the baseline.`
      : [];
  });
  const radio = radioGiver(scenarios)?.radio;
  // Of each setting, the first that any scenario gives. The route of its data is a design's own.
  const missionSettings = Object.fromEntries(
    MISSION_SETTINGS.filter((key) => key !== 'deliveryBy')
      .map((key) => [
        key,
        scenarios
          .map(({ analysis }) => (analysis as Record<string, unknown> | undefined)?.[key])
          .find((value) => value !== undefined),
      ])
      .filter(([, value]) => value !== undefined),
  ) as Scenario['analysis'];
  // A demand or a route that is required must be the same for all, as it is in their comparison of networks.
  const giver = networkGiver(scenarios);
  const sharesNetwork =
    giver.network && requirements.some(({ kind }) => kind === 'capacity' || kind === 'latency');
  const networkOf = (own: Scenario): Partial<Scenario> =>
    sharesNetwork
      ? {
          shells: withProposedLinks(own).shells,
          network: giver.network,
          sites: [
            ...(giver.sites ?? []).filter(({ gateway }) => !gateway),
            ...gatewaysOf(gatewaysOf(own).length && !giver.network?.routes ? own : giver),
          ],
        }
      : {};
  const under = (coverage: typeof asked): typeof scenarios =>
    scenarios.map((scenario) =>
      fromSource(scenario.name, () =>
        checkedWith(requirements, {
          ...scenario,
          ...(isMoved(scenario) && { epoch }),
          ...networkOf(scenario),
          coverage,
          radio,
          analysis: { ...scenario.analysis, ...missionSettings },
        }),
      ),
    );
  const reasons = under(asked).flatMap(({ name, shells }) =>
    asked.mode === 'long-run'
      ? steadyStateProblems(shells).map((one) => `In ${name}, ${partsOfMessage(one).cause}`)
      : [],
  );
  const settings = reasons.length
    ? withFittedStep(asked, ...scenarios.map((scenario) => activeShells(scenario)))
    : asked;
  return { scenarios: under(settings), settings, reasons, notes: [...dateNotes, ...priceNotes] };
}

/** A design that is judged away from its own service area will look poor, so that is said. */
function placeNotes(scenarios: Scenario[], settings: CoverageSettings): string[] {
  const where = describeWhere(settings);
  return scenarios.flatMap((scenario) => {
    const own = withSites(scenario);
    return (weightedAreaOf(own) ?? serviceSitesOf(own)) &&
      canonicalText(own.target) !== canonicalText(settings.target)
      ? `“${scenario.name}” is made for ${describeWhere(own)}, but is judged here over ${where}.`
      : [];
  });
}

/** Avoidance costs more than most of what a design can choose, so a difference is pointed out. */
function avoidanceNotes(scenarios: Scenario[]): string[] {
  const anglesDeg = scenarios.map(widestAvoidanceDeg);
  if (new Set(anglesDeg).size < 2) return [];
  const each = scenarios.map(({ name }, at) => `${formatShort(anglesDeg[at])}° for “${name}”`);
  return [`Their GSO arc avoidance differs: it is ${listOf(each, 'and')}.`];
}

/** What a comparison adds to the coverage of one of its designs. */
type Adding = (
  scenario: Scenario,
  engine: Engine,
  all: Scenario[],
) => Promise<Partial<ComparedScenario>>;

const furtherFigures: Adding = async (scenario, engine, all) => {
  // Several designs get the demand that they serve from the comparison of their networks.
  const servesAlone = all.length === 1 && hasDemand(scenario);
  const missions = [...all.flatMap(likelyMissions), ...(servesAlone ? ['capacity' as const] : [])];
  return {
    margin: await engine.prove(scenario),
    radio: await radioOf(engine, scenario),
    missions: await missionFigures(engine, scenario, missions),
    verdicts: await judgeRequirements(engine, scenario),
  };
};

export function compare(engine: Engine, request: ComparisonRequest): Promise<Comparison> {
  return compareWith(engine, request, furtherFigures);
}

/** The part of a comparison that is ready first. The whole comparison shares this coverage. */
export function compareCoverage(engine: Engine, request: ComparisonRequest): Promise<Comparison> {
  return compareWith(engine, request, () => Promise.resolve({}));
}

async function compareWith(
  engine: Engine,
  request: ComparisonRequest,
  adding: Adding,
): Promise<Comparison> {
  const { metric, leads } = request;
  const { scenarios, settings, reasons, notes } = judgedAlike(request);
  const revisits = leads ? await revisitMaps(engine, scenarios, metric) : undefined;
  const compared = await engine.inTurn(
    scenarios,
    async (scenario, part, at): Promise<ComparedScenario> => {
      const coverage = revisits?.[at] ?? mapOf(await part.coverage(scenario), metric);
      return {
        name: scenario.name,
        shells: activeShells(scenario),
        coverage,
        ...(await adding(scenario, engine.quiet(), scenarios)),
        worstPct: revisits
          ? undefined
          : availabilityReachedBy(await engine.quiet().coverage(scenario), 100),
        costing: { basis: basisOf(scenario), prices: scenario.cost },
      };
    },
  );
  const shown = compared[0].coverage.settings;
  return {
    settings: shown,
    windowReason:
      shown.mode === settings.mode
        ? reasons[0]
        : 'No design covers any place at all times, so their revisit is compared.',
    warnings: [
      ...placeNotes(request.scenarios, settings),
      ...notes,
      ...avoidanceNotes(scenarios),
      ...scenarios.flatMap((scenario, at) =>
        designWarnings(scenario, compared[at].shells).map((text) => `${scenario.name}: ${text}`),
      ),
    ],
    radioOf: radioGiver(request.scenarios)?.name,
    dopTerms: dopTermsOf(scenarios[0]),
    scenarios: compared,
  };
}
