import { WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { clamp, modulo, range, toDeg, toRad, TWO_PI } from '../../../app/basics/maths';
import type { ListedOrbit } from '../../../app/shells/list';
import { pointAtMeanArgLat } from '../orbit/ellipse';
import type { TemeState } from '../orbit/frames';
import { secularRates } from '../orbit/secularRates';
import { osculating } from '../osculating/conic';
import { propagatedFor } from '../osculating/zonal';
import { advanced } from './listedOrbit';

/** An equatorial orbit has no node, so it is averaged as if it were tilted this much. */
const LEAST_TILT_DEG = 0.5;
/** An ellipse's elements swing quickly at its perigee. */
const momentsFor = (eccentricity: number): number => Math.ceil(24 / (1 - eccentricity) ** 2);

/** With the node on the x axis. */
function stateOf(
  { altitudeKm, eccentricity = 0, perigeeDeg = 0, phaseDeg }: ListedOrbit,
  inclinationRad: number,
): TemeState {
  const [axisKm, perigeeRad] = [WGS84_RADIUS_KM + altitudeKm, toRad(perigeeDeg)];
  const { trueArgLatRad, radiusKm } = pointAtMeanArgLat(
    { radiusKm: axisKm, eccentricity, perigeeRad },
    toRad(phaseDeg),
  );
  const speed = Math.sqrt(WGS84_MU_KM3_S2 / (axisKm * (1 - eccentricity ** 2)));
  const tilted = (x: number, y: number): number[] => [
    x,
    y * Math.cos(inclinationRad),
    y * Math.sin(inclinationRad),
  ];
  const [cos, sin] = [Math.cos(trueArgLatRad), Math.sin(trueArgLatRad)];
  return Float64Array.of(
    ...tilted(radiusKm * cos, radiusKm * sin),
    ...tilted(
      -speed * (sin + eccentricity * Math.sin(perigeeRad)),
      speed * (cos + eccentricity * Math.cos(perigeeRad)),
    ),
  );
}

/** The mean elements of an osculating orbit: its own, averaged under J2 to J4 over the revolution that is centred on the epoch. */
export function meanOrbitOf(given: ListedOrbit): ListedOrbit {
  const tiltRad = toRad(clamp(given.inclinationDeg!, LEAST_TILT_DEG, 180 - LEAST_TILT_DEG));
  const [start, moments] = [stateOf(given, tiltRad), momentsFor(given.eccentricity ?? 0)];
  const near = (rad: number): number => modulo(rad + Math.PI, TWO_PI) - Math.PI;
  const averagedAt = (axisKm: number): number[] => {
    const { argLatRateRadS } = secularRates(axisKm, tiltRad, given.eccentricity);
    const stepS = TWO_PI / argLatRateRadS / moments;
    const totals = range(6).map(() => 0);
    let state = propagatedFor(start, (-(moments + 1) / 2) * stepS);
    for (const at of range(moments)) {
      state = propagatedFor(state, stepS);
      const own = osculating(state);
      const dueRad = toRad(given.phaseDeg) + (TWO_PI * (at - (moments - 1) / 2)) / moments;
      [
        own.axisKm,
        own.eNode,
        own.eTop,
        own.inclinationRad - tiltRad,
        near(own.raanRad),
        near(own.argLatRad - dueRad),
      ].forEach((value, place) => (totals[place] += value / moments));
    }
    return totals;
  };
  // The first average gives the period for the second.
  const [axisKm, eNode, eTop, ...changesRad] = averagedAt(
    averagedAt(WGS84_RADIUS_KM + given.altitudeKm)[0],
  );
  const [tiltDeg, nodeDeg, leadDeg] = changesRad.map(toDeg);
  const rounded = (value: number, digits = 5): number => Number(value.toFixed(digits));
  const shape = {
    altitudeKm: rounded(axisKm - WGS84_RADIUS_KM, 3),
    inclinationDeg: rounded(clamp(given.inclinationDeg! + tiltDeg, 0, 180)),
    eccentricity: rounded(Math.hypot(eNode, eTop), 7),
    perigeeDeg: toDeg(Math.atan2(eTop, eNode)),
  };
  return advanced({ ...given, ...shape }, [nodeDeg, 0, leadDeg]);
}
