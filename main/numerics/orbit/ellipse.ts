import { eccentricAnomalyRad } from '../../../app/basics/kepler';
import type { Path, Position } from './fleet';
import { groundSpinRadS } from './secularRates';
import type { ShellOrbit } from './shellOrbit';

export interface OrbitPoint {
  /** The true argument of latitude. It keeps the whole turns of the phase. */
  argumentRad: number;
  radiusKm: number;
}

type Ellipse = Pick<ShellOrbit, 'radiusKm' | 'eccentricity' | 'perigeeRad'>;

/** How far the true anomaly is ahead of the eccentric one, or with a negative eccentricity, the reverse. */
function leadRad(anomalyRad: number, eccentricity: number): number {
  const beta = eccentricity / (1 + Math.sqrt(1 - eccentricity * eccentricity));
  return 2 * Math.atan((beta * Math.sin(anomalyRad)) / (1 - beta * Math.cos(anomalyRad)));
}

/** Where a satellite is in its plane at this mean argument of latitude. */
export function pointAtPhase(
  orbit: Ellipse,
  phaseRad: number,
  perigeeRad = orbit.perigeeRad,
): OrbitPoint {
  const { radiusKm, eccentricity } = orbit;
  if (!eccentricity) return { argumentRad: phaseRad, radiusKm };
  const anomalyRad = eccentricAnomalyRad(phaseRad - perigeeRad, eccentricity);
  return {
    argumentRad: perigeeRad + anomalyRad + leadRad(anomalyRad, eccentricity),
    radiusKm: radiusKm * (1 - eccentricity * Math.cos(anomalyRad)),
  };
}

/** The reverse: the mean argument of latitude and the distance at this true one. */
export function pointAtArgument(
  { radiusKm, eccentricity, perigeeRad }: Ellipse,
  argumentRad: number,
): { phaseRad: number; radiusKm: number } {
  const anomalyRad = argumentRad - perigeeRad + leadRad(argumentRad - perigeeRad, -eccentricity);
  return {
    phaseRad: perigeeRad + anomalyRad - eccentricity * Math.sin(anomalyRad),
    radiusKm: radiusKm * (1 - eccentricity * Math.cos(anomalyRad)),
  };
}

export function positionOf(
  { argumentRad, radiusKm }: OrbitPoint,
  nodeRad: number,
  inclinationRad: number,
): Position {
  const [towardNode, acrossNode] = [
    radiusKm * Math.cos(argumentRad),
    radiusKm * Math.sin(argumentRad),
  ];
  const eastOfNode = acrossNode * Math.cos(inclinationRad);
  const [cosNode, sinNode] = [Math.cos(nodeRad), Math.sin(nodeRad)];
  return {
    x: towardNode * cosNode - eastOfNode * sinNode,
    y: towardNode * sinNode + eastOfNode * cosNode,
    z: acrossNode * Math.sin(inclinationRad),
  };
}

/** The Earth-fixed path of the satellite that has this node and phase at the epoch. */
export function pathOf(orbit: ShellOrbit, nodeRad: number, phaseRad: number): Path {
  const { alongRateRadS, perigeeRad, perigeeRateRadS, inclinationRad } = orbit;
  const spinRadS = groundSpinRadS(orbit);
  return (timeS) =>
    positionOf(
      pointAtPhase(orbit, phaseRad + alongRateRadS * timeS, perigeeRad + perigeeRateRadS * timeS),
      nodeRad - spinRadS * timeS,
      inclinationRad,
    );
}
