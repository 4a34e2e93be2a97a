// What a search is for. A mission is only its first requirement, so it needs no key of its own.
import { SECONDS_PER_DAY } from '../basics/maths';
import { USUAL_PERCENTILE } from '../figures/missions';
import { hasDemand } from '../network/plan';
import { needsGateways } from '../requirements/missions';
import { alwaysEverywhere, type Requirement } from '../requirements/requirements';
import type { Scenario } from '../scenario/schema';
import type { Objective } from '../scenario/searchSettings';
import { weavesChains } from './improving';

interface Mission {
  label: string;
  /** Its requirement, as a form first offers it. */
  starter: Requirement;
  /** What it seeks for a given number of satellites, and that number at first. */
  budget?: { aim: Objective; satellites: number };
  /** Of a search from scratch, until the user changes them. */
  usual: { minElevationDeg: number; lowestKm: number; highestKm: number };
}

const LOW = { minElevationDeg: 25, lowestKm: 500, highestKm: 600 };

export const MISSIONS = {
  coverage: {
    label: 'Continuous coverage',
    starter: alwaysEverywhere(1),
    budget: { aim: 'coverage', satellites: 100 },
    usual: LOW,
  },
  demand: { label: 'Broadband demand', starter: { kind: 'capacity', servedPct: 99 }, usual: LOW },
  revisit: {
    label: 'Revisit',
    starter: { kind: 'revisit', mostS: 3600 },
    budget: { aim: 'revisit', satellites: 24 },
    usual: LOW,
  },
  navigation: {
    label: 'Navigation',
    starter: { kind: 'dop', mostPdop: 4, timePct: USUAL_PERCENTILE, areaPct: 100 },
    usual: { minElevationDeg: 10, lowestKm: 1100, highestKm: 1200 },
  },
} as const satisfies Record<string, Mission>;

export type MissionName = keyof typeof MISSIONS;
export const MISSION_NAMES = Object.keys(MISSIONS) as MissionName[];
export const missionNamed = (name: MissionName): Mission => MISSIONS[name];

const FIRST_DEMAND = { demandGbps: 100 };

/** A requirement on a band of its own is no mission. */
function missionLedBy(requirement: Requirement): MissionName | undefined {
  if (
    requirement.kind === 'coverage' &&
    (requirement.southDeg ?? requirement.northDeg) !== undefined
  )
    return undefined;
  return MISSION_NAMES.find((name) => MISSIONS[name].starter.kind === requirement.kind);
}

/** A scenario's mission, and the place of its requirement, which is −1 if none stands for it. */
export function missionIn({ search, requirements = [] }: Scenario): {
  name: MissionName;
  at: number;
} {
  const budgeted = MISSION_NAMES.find(
    (name) => search?.aim && missionNamed(name).budget?.aim === search.aim,
  );
  const atEnd = requirements.findIndex((one) => !one.byStage && missionLedBy(one));
  const at = budgeted ? -1 : atEnd < 0 ? requirements.findLastIndex(missionLedBy) : atEnd;
  return { name: budgeted ?? (at < 0 ? 'coverage' : missionLedBy(requirements[at])!), at };
}

export function aimOf(scenario: Scenario, isImproved: boolean): Objective {
  return (
    scenario.search?.aim ??
    (isImproved && weavesChains(asImproved(scenario)) ? 'coverage' : 'fewest')
  );
}

/** Chains are improved without the key, and their stored searches lack it. */
export function asImproved(scenario: Scenario): Scenario {
  const keyed = { ...scenario, search: { ...scenario.search, improve: true } };
  return weavesChains(keyed) ? scenario : keyed;
}

/** The scenario with another mission in place of its own, seeking the least that meets it. */
export function withMission(
  scenario: Scenario,
  name: MissionName,
  requirement?: Requirement,
): Scenario {
  const { requirements = [], search = {}, coverage, network } = scenario;
  const { at } = missionIn(scenario);
  const own =
    requirement ??
    (name === 'coverage' ? alwaysEverywhere(coverage.requiredFold) : MISSIONS[name].starter);
  const hadBudget = search.aim === 'coverage' || search.aim === 'revisit';
  const asked = [own, ...requirements.filter((_, place) => place !== at)];
  return {
    ...scenario,
    requirements: asked,
    network: name === 'demand' && !hasDemand(scenario) ? { ...FIRST_DEMAND, ...network } : network,
    search: {
      ...search,
      aim: search.aim === 'cheapest' ? 'cheapest' : 'fewest',
      gateways: asked.some(needsGateways) ? search.gateways : undefined,
      mostSatellites: hadBudget ? undefined : search.mostSatellites,
    },
  };
}

/** A search from scratch with another mission. What was left as the old one had it becomes what the new one has. */
export function withMissionAndUsuals(
  scenario: Scenario,
  name: MissionName,
  requirement?: Requirement,
): Scenario {
  const [was, now] = [MISSIONS[missionIn(scenario).name].usual, MISSIONS[name].usual];
  const changed = withMission(scenario, name, requirement);
  const {
    shells: [shell],
    search = {},
    coverage,
  } = changed;
  const keepsAltitudes = search.lowestKm !== was.lowestKm || search.highestKm !== was.highestKm;
  return {
    ...changed,
    shells: [
      shell.beam.minElevationDeg === was.minElevationDeg
        ? { ...shell, beam: { ...shell.beam, minElevationDeg: now.minElevationDeg } }
        : shell,
    ],
    coverage:
      name === 'revisit'
        ? coverage
        : {
            ...coverage,
            mode: 'long-run',
            durationS: undefined,
            stepS: undefined,
            minSunElevationDeg: undefined,
          },
    search: {
      ...search,
      ...(!keepsAltitudes && { lowestKm: now.lowestKm, highestKm: now.highestKm }),
    },
  };
}

/** An imager needs the Sun about this high. The condition needs a window, and one of several nights. */
export const DAYLIGHT = { minSunElevationDeg: 10, durationS: 5 * SECONDS_PER_DAY, stepS: 10 };

/** Every night is then a wait, so a revisit time of under half a day becomes a day. */
export function withDaylight(scenario: Scenario, isOn: boolean): Scenario {
  const { coverage, requirements } = scenario;
  if (!isOn) return { ...scenario, coverage: { ...coverage, minSunElevationDeg: undefined } };
  const { durationS = DAYLIGHT.durationS, stepS = DAYLIGHT.stepS } = coverage;
  return {
    ...scenario,
    coverage: { ...coverage, ...DAYLIGHT, mode: 'window', durationS, stepS },
    requirements: requirements?.map((one) =>
      one.kind === 'revisit' && one.mostS < SECONDS_PER_DAY / 2
        ? { ...one, mostS: SECONDS_PER_DAY }
        : one,
    ),
  };
}
