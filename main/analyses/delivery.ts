import type { Delivery, GatewayWorth } from '../../app/analyses/delivery';
import { analysisSettingsOf } from '../../app/analyses/registry';
import { badInput } from '../../app/basics/errors';
import { formatNumber } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { SECONDS_PER_DAY, sum } from '../../app/basics/maths';
import { serviceSitesOf, withSites } from '../../app/coverage/serviceArea';
import { timeStepsOf, type CoverageSettings, type TimeSteps } from '../../app/coverage/settings';
import { meanFoldOf, withFittedStep } from '../../app/coverage/step';
import { gatewaysOf } from '../../app/requirements/missions';
import type { Scenario } from '../../app/scenario/schema';
import type { Shell } from '../../app/shells/kinds';
import { satelliteCount } from '../../app/shells/shells';
import { revisitSettings } from '../../app/tables/revisit';
import { gatewayContacts, type ContactRequest, type Contacts } from '../numerics/delivery/contacts';
import {
  bandDelivery,
  type BandDelivery,
  type DeliveryRequest,
} from '../numerics/delivery/deliveries';
import { timetableOf } from '../numerics/delivery/timetable';
import { waitFigures, type PooledWaits } from '../numerics/delivery/waits';
import { summed } from '../numerics/histograms';
import { activeShells } from '../numerics/shells/models';
import { samplingOf } from '../numerics/shells/sampling';
import { needsShell, type Computation, type Linked } from './computation';
import { runsOf } from './networkRuns';
import { gridWithin } from './places';
import { planSurvey, steppedDesign, surveyGrid } from './survey';

type Work = ContactRequest | DeliveryRequest;
type Done = Contacts | BandDelivery;

const CONTACT_STEPS_S = [10, 20, 30, 60];
/** Satellites × time steps: a second or two. */
const CONTACT_WORK = 2e7;
const MOST_CONTACT_STEPS = 1_000_000;
const CELLS_FOR_SPAN = 16_200;

export function needsGateway(scenario: Scenario): string | undefined {
  return (
    needsShell(scenario) ??
    (gatewaysOf(scenario).length
      ? undefined
      : 'This needs a gateway: a ground station at which the data lands. Add one by the name of its city, or give a site that role.')
  );
}

/** The scenario's own time steps. In steady-state mode, a day of a dense fleet, or as long as a sparse one's revisit needs. */
function usualWindow(scenario: Scenario): CoverageSettings {
  const [coverage, shells] = [withSites(scenario), activeShells(scenario)];
  if (coverage.mode === 'window') return coverage;
  if (meanFoldOf(shells) >= 1) return withFittedStep(coverage, shells);
  return revisitSettings(
    { ...coverage, gridDeg: gridWithin(scenario, CELLS_FOR_SPAN).cellDeg },
    shells,
  );
}

/** After the span, the satellites are followed for as long again, and for a day at least. */
function timesOf(scenario: Scenario): TimeSteps & { followedSteps: number } {
  const [usual, { deliveryDays }] = [usualWindow(scenario), analysisSettingsOf(scenario)];
  const { stepS, steps } = timeStepsOf(
    deliveryDays ? { ...usual, durationS: deliveryDays * SECONDS_PER_DAY } : usual,
  );
  const followedSteps = steps + Math.max(steps, Math.ceil(SECONDS_PER_DAY / stepS));
  if (followedSteps <= 2 * LIMITS.steps) return { stepS, steps, followedSteps };
  throw badInput(
    `gives ${formatNumber(followedSteps)} time steps of ${stepS} s, and the limit is ${formatNumber(2 * LIMITS.steps)}; use a shorter span, or a longer step for the coverage.`,
    'analysis',
    'deliveryDays',
  );
}

/** Links are never assumed: a shell has those that it was given, unless the settings say otherwise. */
function linkedShells(scenario: Scenario): Shell[] {
  const { deliveryBy } = analysisSettingsOf(scenario);
  return scenario.shells.map(({ links, ...shell }) => ({
    ...shell,
    links: { design: links, store: undefined, links: links ?? ('auto' as const) }[deliveryBy],
  }));
}

function pooledOver(parts: PooledWaits[]): PooledWaits {
  return {
    histogram: summed(parts.map(({ histogram }) => histogram)),
    total: sum(parts.map(({ total }) => total)),
    endless: sum(parts.map(({ endless }) => endless)),
    sumS: sum(parts.map(({ sumS }) => sumS)),
    longestS: Math.max(...parts.map(({ longestS }) => longestS)),
  };
}

/** The service area's delivery if one gateway were gone. */
function deliveryWithout(
  gateway: number,
  all: PooledWaits,
  bands: BandDelivery[],
): GatewayWorth['without'] {
  const lost = (key: keyof BandDelivery['losses']): number[] =>
    bands.map(({ losses }) => losses[key][gateway]);
  const { worstS, meanS, endlessPct } = waitFigures(
    {
      total: all.total,
      endless: all.endless + sum(lost('endless')),
      sumS: all.sumS + sum(lost('sumS')),
      longestS: Math.max(all.longestS, ...lost('longestS')),
    },
    all.histogram,
  );
  // The two sums are taken in different orders.
  return {
    deliveryS: worstS,
    meanDeliveryS: meanS,
    undeliveredPct: endlessPct > 100 - 1e-7 ? 100 : endlessPct,
  };
}

export function deliveryOf(scenario: Scenario, services: Linked<Work, Done>): Promise<Delivery> {
  const { followedSteps, ...timeSteps } = timesOf(scenario);
  const design = steppedDesign({ ...scenario, shells: linkedShells(scenario) }, timeSteps);
  const [grid, network] = [
    surveyGrid(scenario, followedSteps),
    { groundRangeKm: scenario.network?.groundRangeKm },
  ];
  return services.remember(['delivery', design, grid, network], async (): Promise<Delivery> => {
    const gateways = gatewaysOf(design);
    const { plan, about } = await services.linkedPlan({ ...design, network });
    const [spanS, followedS] = [timeSteps.steps, followedSteps].map(
      (steps) => steps * timeSteps.stepS,
    );
    const satellites = satelliteCount(design);
    const contactStepS = Math.max(
      CONTACT_STEPS_S.find((stepS) => (satellites * followedS) / stepS <= CONTACT_WORK) ??
        CONTACT_STEPS_S.at(-1),
      Math.ceil(followedS / MOST_CONTACT_STEPS),
    );
    const layout = {
      ...plan,
      sites: gateways,
      stepS: contactStepS,
      steps: Math.ceil(followedS / contactStepS),
    };
    const countedSteps = Math.ceil(Math.max(spanS, SECONDS_PER_DAY) / contactStepS);
    const contacts = (await services
      .part(0, 0.4)
      .inThreads(
        runsOf(layout, services.threads).map((run) => ({ layout, run, countedSteps })),
      )) as Contacts[];
    const timetable = timetableOf(contacts, satellites, contactStepS);
    const { bands, surveyOf } = planSurvey(design, grid);
    const found = (await services.part(0.4, 1).inThreads(
      bands.map((band) => ({
        design,
        followedSteps,
        timetable,
        gateways: gateways.length,
        ...band,
      })),
    )) as BandDelivery[];
    const [deliveries, responses] = (['deliveries', 'responses'] as const).map((key) =>
      pooledOver(found.map((band) => band[key])),
    );
    const [delivered, answered] = [deliveries, responses].map((own) =>
      waitFigures(own, own.histogram),
    );
    const minutesPerDay = (key: 'busySteps' | 'satelliteSteps', at: number): number =>
      (1440 * sum(contacts.map((own) => own[key][at]))) / countedSteps;
    return {
      kind: 'delivery',
      ...surveyOf(found.map(({ values }) => values)),
      ...timeSteps,
      epoch: design.epoch,
      minSunElevationDeg: design.coverage.minSunElevationDeg,
      followedS,
      contactStepS,
      hasLinks: about.shells.some(({ links }) => links > 0),
      atOncePct: 100 * (deliveries.histogram[0] / deliveries.total),
      overall: {
        deliveryS: delivered.worstS,
        deliveryP95S: delivered.p95S,
        meanDeliveryS: delivered.meanS,
        undeliveredPct: delivered.endlessPct,
        responseS: answered.worstS,
        responseP95S: answered.p95S,
        meanResponseS: answered.meanS,
      },
      unansweredPct: answered.endlessPct,
      gateways: gateways.map((site, at) => ({
        ...site,
        contactMinPerDay: minutesPerDay('busySteps', at),
        satelliteMinPerDay: minutesPerDay('satelliteSteps', at),
        without: deliveryWithout(at, deliveries, found),
      })),
    };
  });
}

export const delivery: Computation<Delivery, Work, Done> = {
  refusal: needsGateway,
  work: (request, tick) =>
    'layout' in request ? gatewayContacts(request, tick) : bandDelivery(request, tick),
  sampled: (result, scenario) => ({
    ...samplingOf(result, serviceSitesOf(withSites(scenario))),
    spanS: result.followedS,
  }),
  run: ({ scenario }, services) => deliveryOf(scenario, services),
};
