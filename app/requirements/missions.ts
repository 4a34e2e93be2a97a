import type { Site } from '../coverage/serviceArea';
import type { MissionSource } from '../figures/figure';
import { meritOf, type MeritName } from '../merits';
import type { Networked } from '../network/settings';
import { satelliteCount } from '../shells/shells';
import { requiredFigures, type Requirement } from './requirements';

export type Asking = Networked & {
  requirements?: Requirement[];
  analysis?: Record<string, unknown>;
};

/** The settings by which a scenario asks for each analysis. */
const OWN_SETTINGS: Record<MissionSource, string[]> = {
  dop: ['pdopLimit', 'dopPercentile'],
  delivery: ['deliveryBy', 'deliveryDays'],
  sunlight: [],
  capacity: [],
  latency: [],
};
const MISSION_SOURCES = Object.keys(OWN_SETTINGS) as MissionSource[];
/** All the settings that their figures depend on. */
export const MISSION_SETTINGS = [...Object.values(OWN_SETTINGS).flat(), 'failedPct', 'mapGridDeg'];

const FIX_FOLD = 4;
const MOST_OBSERVERS = 300;

export const gatewaysOf = ({ sites = [] }: { sites?: Site[] }): Site[] =>
  sites.filter(({ gateway }) => gateway);

/** The analysis whose figure a requirement limits. */
export const sourceOf = (requirement: Requirement): string | undefined =>
  requiredFigures([requirement])
    .map((name) => meritOf(name).source)
    .at(0);

export const needsGateways = (requirement: Requirement): boolean =>
  ['capacity', 'latency', 'delivery'].includes(sourceOf(requirement) ?? '');

/** Those that a scenario asks for, by a requirement or a setting, and those that these figures need. */
export function askedMissions(
  { requirements = [], analysis = {} }: Asking,
  figures: MeritName[] = [],
): MissionSource[] {
  const required = [...figures, ...requiredFigures(requirements)].map(
    (name) => meritOf(name).source,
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
  const isLikely: Partial<Record<MissionSource, boolean>> = {
    dop: scenario.coverage.requiredFold >= FIX_FOLD,
    delivery: gathers,
    sunlight: gathers,
  };
  const asked = askedMissions(scenario);
  return MISSION_SOURCES.filter((source) => asked.includes(source) || isLikely[source]);
}
