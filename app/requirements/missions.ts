import type { Site } from '../coverage/serviceArea';
import type { MissionSource } from '../figures/figure';
import { meritOf } from '../merits';
import type { Networked } from '../network/settings';
import { satelliteCount } from '../shells/shells';
import { boundOfRequirement, type Requirement } from './requirements';

export type Asking = Networked & {
  requirements?: Requirement[];
  analysis?: Record<string, unknown>;
};

/** The settings by which a scenario asks for each analysis. */
const OWN_SETTINGS: Record<MissionSource, string[]> = {
  dop: ['pdopLimit', 'dopPercentile'],
  delivery: ['deliveryBy', 'deliveryDays'],
  sunlight: [],
};
const MISSION_SOURCES = Object.keys(OWN_SETTINGS) as MissionSource[];
/** All the settings that their figures depend on. */
export const MISSION_SETTINGS = [...Object.values(OWN_SETTINGS).flat(), 'failedPct', 'mapGridDeg'];

const FIX_FOLD = 4;
const MOST_OBSERVERS = 300;

export const gatewaysOf = ({ sites = [] }: { sites?: Site[] }): Site[] =>
  sites.filter(({ gateway }) => gateway);

/** Those that a scenario asks for, by a requirement or a setting. */
export function askedMissions({ requirements = [], analysis = {} }: Asking): MissionSource[] {
  const required = requirements.flatMap((one) =>
    one.kind === 'coverage' ? [] : meritOf(boundOfRequirement(one).name).source,
  );
  return MISSION_SOURCES.filter(
    (source) =>
      required.includes(source) || OWN_SETTINGS[source].some((key) => analysis[key] !== undefined),
  );
}

/** Also those that it is evidently for: four in view is navigation, and a small fleet with gateways and no traffic gathers data. */
export function likelyMissions(scenario: Asking): MissionSource[] {
  const gathers =
    gatewaysOf(scenario).length > 0 &&
    satelliteCount(scenario) <= MOST_OBSERVERS &&
    !scenario.network &&
    !scenario.radio;
  const isLikely = {
    dop: scenario.coverage.requiredFold >= FIX_FOLD,
    delivery: gathers,
    sunlight: gathers,
  };
  const asked = askedMissions(scenario);
  return MISSION_SOURCES.filter((source) => asked.includes(source) || isLikely[source]);
}
