// What a search was asked for, in a line.
import { formatDuration, formatShort, plural } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { describeDaylight, describeModel, describeWhere } from '../../../app/coverage/describe';
import { ratesOf } from '../../../app/network/plan';
import { EXAMPLE_RADIOS, exampleOf } from '../../../app/radio/examples';
import { gatewaysOf } from '../../../app/requirements/missions';
import { describeCoverageAsked, describeRequirement } from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import { describeBeam } from '../../../app/shells/beam';
import { shellsInUse } from '../../../app/shells/shells';
import { LIMIT_KINDS, type Mission } from '../../numerics/search/families/mission';

/** What a demand and a radio were taken to be. */
function describeAssumed({ network: asked }: Mission, scenario: Scenario): string[] {
  const { network = {}, radio, shells } = scenario;
  const example = radio && exampleOf(radio);
  const named = radio
    ? [example ? `${EXAMPLE_RADIOS[example].label} radio` : 'the scenario’s radio']
    : [];
  if (!asked) return named;
  const { satelliteGbps, kbpsPerPerson } = ratesOf(scenario);
  const { demandGbps, gatewayGbps } = network;
  const gateways = gatewayGbps
    ? `${formatShort(gatewayGbps)} Gbps per gateway`
    : 'no limit at a gateway';
  return [
    demandGbps
      ? `a demand of ${formatShort(demandGbps)} Gbps`
      : kbpsPerPerson
        ? `a demand of ${formatShort(kbpsPerPerson)} kbps per person`
        : 'the sites’ demand',
    ...(satelliteGbps ? [`${formatShort(satelliteGbps)} Gbps per satellite`] : []),
    ...named,
    ...(gatewaysOf(scenario).length
      ? [
          gateways,
          shellsInUse(shells)[0].links ? 'inter-satellite links' : 'no inter-satellite links',
        ]
      : ['gateways wherever needed']),
  ];
}

export function describeMission(mission: Mission, scenario: Scenario): string {
  const { requirements: given = [] } = scenario;
  const {
    aim,
    coverage,
    requirements,
    lowestKm,
    highestKm,
    beam,
    leastApproachKm,
    mostPlanes,
    mostSatellites,
  } = mission;
  const sought = {
    fewest: mission.isByCost ? 'Lowest cost' : 'Fewest satellites',
    coverage: `Best ${coverage.requiredFold}-fold coverage`,
    revisit: 'Shortest revisit',
  }[aim];
  const isTimed = coverage.mode === 'window' && !mission.isOfCoverage;
  return [
    `${sought} for ${describeWhere(coverage)}`,
    ...requirements.map((requirement) => describeCoverageAsked(requirement)),
    ...given.filter(({ kind }) => !LIMIT_KINDS.includes(kind)).map(describeRequirement),
    ...describeAssumed(mission, scenario),
    ...(isTimed
      ? [`${formatDuration(coverage.durationS!)} in steps of ${formatShort(coverage.stepS!)} s`]
      : []),
    ...(coverage.minSunElevationDeg === undefined
      ? []
      : [describeDaylight(coverage.minSunElevationDeg)]),
    lowestKm < highestKm
      ? `${formatShort(lowestKm)} to ${formatShort(highestKm)} km`
      : `${formatShort(highestKm)} km`,
    describeBeam(beam),
    describeModel(coverage),
    `closest approach ≥ ${formatShort(leastApproachKm)} km`,
    ...(mostPlanes < LIMITS.satellites ? [`at most ${plural(mostPlanes, 'plane')}`] : []),
    ...(mission.mostShells > 1
      ? [
          `at most ${mission.mostShells} shells, ${formatShort(mission.leastGapKm)} km apart in height`,
        ]
      : []),
    ...(mostSatellites ? [`at most ${plural(mostSatellites, 'satellite')}`] : []),
  ].join(' · ');
}
