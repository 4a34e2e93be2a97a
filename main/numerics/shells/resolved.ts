import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import type { Problem } from '../../../app/basics/errors';
import {
  modulo,
  SECONDS_PER_DAY,
  toDeg,
  toDegPerDay,
  wrapLongitudeDeg,
} from '../../../app/basics/maths';
import { message, problemAt, type Message } from '../../../app/messages/message';
import { perigeeStandsStill } from '../../../app/shells/figures';
import {
  NO_NODE,
  nodeKeyOf,
  type GivenOrbit,
  type NodeKey,
  type Resolved,
} from '../../../app/shells/orbit';
import { siderealRad } from '../orbit/frames';
import { highestSunSynchronousKm, sunSynchronousRad } from '../orbit/secularRates';
import { perigeeProblems, type ShellOrbit } from '../orbit/shellOrbit';

/** Will do where the node is already a longitude, or does not matter. */
export const ANY_EPOCH = '2000-01-01T12:00:00Z';

/** Where each way of giving a node has its zero, as a longitude at the epoch. */
function zeroLongitudesDeg(epoch: string): Record<NodeKey, number> {
  const epochMs = Date.parse(epoch);
  return {
    nodeLongitudeDeg: 0,
    raanDeg: -toDeg(siderealRad(epochMs)),
    // Mean local time is UTC at the prime meridian.
    nodeLocalTimeH: (-360 * modulo(epochMs / 1000, SECONDS_PER_DAY)) / SECONDS_PER_DAY,
  };
}

const DEGREES_PER_HOUR = 15;

function nodeLongitudeDegOf(orbit: GivenOrbit, epoch: string): number {
  const key = nodeKeyOf(orbit);
  if (key === 'nodeLongitudeDeg') return orbit[key] ?? 0;
  return wrapLongitudeDeg(
    zeroLongitudesDeg(epoch)[key] + orbit[key]! * (key === 'raanDeg' ? 1 : DEGREES_PER_HOUR),
  );
}

/** One node, given in all three ways. */
export function nodeFigures(nodeLongitudeDeg: number, epoch: string): Record<NodeKey, number> {
  const zeros = zeroLongitudesDeg(epoch);
  return {
    nodeLongitudeDeg,
    raanDeg: modulo(nodeLongitudeDeg - zeros.raanDeg, 360),
    nodeLocalTimeH: modulo(nodeLongitudeDeg - zeros.nodeLocalTimeH, 360) / DEGREES_PER_HOUR,
  };
}

type OfAltitude = GivenOrbit & { altitudeKm: number };

export function inclinationAtAltitudeDeg({
  inclinationDeg,
  altitudeKm,
  eccentricity,
}: OfAltitude): number {
  return inclinationDeg ?? toDeg(sunSynchronousRad(WGS84_RADIUS_KM + altitudeKm, eccentricity)!);
}

/** What stops an orbit whose altitude is given from being propagated. */
export function altitudeProblems({
  sunSynchronous,
  altitudeKm,
  eccentricity,
}: OfAltitude): Problem[] {
  if (sunSynchronous && sunSynchronousRad(WGS84_RADIUS_KM + altitudeKm, eccentricity) === undefined)
    return problemAt(
      ['altitudeKm'],
      'too-high-for-sun-synchronous',
      highestSunSynchronousKm(eccentricity),
    );
  return perigeeProblems(altitudeKm, eccentricity);
}

export function resolvedAs<Given extends GivenOrbit>(
  given: Given,
  inclinationDeg: number,
  epoch: string,
): Resolved<Given> {
  if (given.inclinationDeg !== undefined && given.nodeLongitudeDeg !== undefined)
    return given as Resolved<Given>;
  return {
    ...given,
    sunSynchronous: undefined,
    inclinationDeg,
    ...NO_NODE,
    nodeLongitudeDeg: nodeLongitudeDegOf(given, epoch),
  };
}

export function perigeeWarnings(orbit: ShellOrbit, shell: string, orbitName?: string): Message[] {
  const rate = toDegPerDay(orbit.perigeeRateRadS);
  return perigeeStandsStill(rate) ? [] : [message('track-changes-shape', shell, rate, orbitName)];
}
