// Hot loops that move a whole pattern. `pathOf` is their plain form.
import { eccentricAnomalyRad } from '../../../app/basics/kepler';
import { modulo, TWO_PI } from '../../../app/basics/maths';
import type { Propagator } from './fleet';
import { groundSpinRadS } from './secularRates';
import type { Placement, ShellOrbit } from './shellOrbit';

function circularPropagator(orbit: ShellOrbit, { lanRad, argLatRad }: Placement): Propagator {
  const { radiusKm, inclinationRad } = orbit;
  const [cosLans, sinLans] = [lanRad.map(Math.cos), lanRad.map(Math.sin)];
  const [cosArgLats, sinArgLats] = [argLatRad.map(Math.cos), argLatRad.map(Math.sin)];
  const count = lanRad.length;
  return (timeS, { x, y, z }) => {
    // Every satellite turns by the same two angles, so sums of angles replace its trigonometry.
    const cosAlong = radiusKm * Math.cos(orbit.argLatRateRadS * timeS);
    const sinAlong = radiusKm * Math.sin(orbit.argLatRateRadS * timeS);
    const cosSpin = Math.cos(groundSpinRadS(orbit) * timeS);
    const sinSpin = Math.sin(groundSpinRadS(orbit) * timeS);
    const cosInclination = Math.cos(inclinationRad);
    const sinInclination = Math.sin(inclinationRad);
    for (let k = 0; k < count; k++) {
      const towardNode = cosArgLats[k] * cosAlong - sinArgLats[k] * sinAlong;
      const acrossNode = sinArgLats[k] * cosAlong + cosArgLats[k] * sinAlong;
      const cosLan = cosLans[k] * cosSpin + sinLans[k] * sinSpin;
      const sinLan = sinLans[k] * cosSpin - cosLans[k] * sinSpin;
      const eastOfNode = acrossNode * cosInclination;
      x[k] = towardNode * cosLan - eastOfNode * sinLan;
      y[k] = towardNode * sinLan + eastOfNode * cosLan;
      z[k] = acrossNode * sinInclination;
    }
  };
}

function eccentricPropagator(orbit: ShellOrbit, { lanRad, argLatRad }: Placement): Propagator {
  const { radiusKm, eccentricity, inclinationRad } = orbit;
  const [cosLans, sinLans] = [lanRad.map(Math.cos), lanRad.map(Math.sin)];
  const [cosInclination, sinInclination] = [Math.cos(inclinationRad), Math.sin(inclinationRad)];
  const minorKm = radiusKm * Math.sqrt(1 - eccentricity ** 2);
  return (timeS, { x, y, z }) => {
    const perigeeRad = orbit.perigeeRad + orbit.perigeeRateRadS * timeS;
    const onRad = modulo(orbit.argLatRateRadS * timeS - perigeeRad, TWO_PI);
    const [cosPerigee, sinPerigee] = [Math.cos(perigeeRad), Math.sin(perigeeRad)];
    const [cosSpin, sinSpin] = [
      Math.cos(groundSpinRadS(orbit) * timeS),
      Math.sin(groundSpinRadS(orbit) * timeS),
    ];
    for (let k = 0; k < lanRad.length; k++) {
      const anomalyRad = eccentricAnomalyRad(argLatRad[k] + onRad, eccentricity);
      const towardPerigee = radiusKm * (Math.cos(anomalyRad) - eccentricity);
      const pastPerigee = minorKm * Math.sin(anomalyRad);
      const towardNode = towardPerigee * cosPerigee - pastPerigee * sinPerigee;
      const acrossNode = towardPerigee * sinPerigee + pastPerigee * cosPerigee;
      const cosLan = cosLans[k] * cosSpin + sinLans[k] * sinSpin;
      const sinLan = sinLans[k] * cosSpin - cosLans[k] * sinSpin;
      x[k] = towardNode * cosLan - acrossNode * cosInclination * sinLan;
      y[k] = towardNode * sinLan + acrossNode * cosInclination * cosLan;
      z[k] = acrossNode * sinInclination;
    }
  };
}

/** As `circularPropagator`, with the offsets of a frozen orbit. */
function frozenPropagator(orbit: ShellOrbit, { lanRad, argLatRad }: Placement): Propagator {
  const { up, onward, across } = orbit.offsets!;
  const [cosLans, sinLans] = [lanRad.map(Math.cos), lanRad.map(Math.sin)];
  const [cosArgLats, sinArgLats] = [argLatRad.map(Math.cos), argLatRad.map(Math.sin)];
  const [[u0, u1, u2, u3, u4], [o0, o1, o2, o3], [a0, a1, a2, a3, a4]] = [
    up[0],
    onward[1],
    across[0],
  ];
  const terms = { u0: u0 + orbit.radiusKm, u1, u2, u3, u4, o0, o1, o2, o3, a0, a1, a2, a3, a4 };
  return (timeS, { x, y, z }) => {
    // Read by name: taking an array apart would cost more than a small fleet's whole loop.
    const { u0, u1, u2, u3, u4, o0, o1, o2, o3, a0, a1, a2, a3, a4 } = terms;
    const cosAlong = Math.cos(orbit.argLatRateRadS * timeS);
    const sinAlong = Math.sin(orbit.argLatRateRadS * timeS);
    const cosSpin = Math.cos(groundSpinRadS(orbit) * timeS);
    const sinSpin = Math.sin(groundSpinRadS(orbit) * timeS);
    const cosInclination = Math.cos(orbit.inclinationRad);
    const sinInclination = Math.sin(orbit.inclinationRad);
    for (let k = 0; k < lanRad.length; k++) {
      const cos = cosArgLats[k] * cosAlong - sinArgLats[k] * sinAlong;
      const sin = sinArgLats[k] * cosAlong + cosArgLats[k] * sinAlong;
      const sin2 = sin * sin;
      const upKm = u0 + u1 * sin + sin2 * (u2 + u3 * sin + u4 * sin2);
      const onwardKm = cos * (o0 + o1 * sin + sin2 * (o2 + o3 * sin));
      const acrossKm = a0 + a1 * sin + sin2 * (a2 + a3 * sin + a4 * sin2);
      const towardNode = upKm * cos - onwardKm * sin;
      const pastNode = upKm * sin + onwardKm * cos;
      const eastOfNode = pastNode * cosInclination - acrossKm * sinInclination;
      const cosLan = cosLans[k] * cosSpin + sinLans[k] * sinSpin;
      const sinLan = sinLans[k] * cosSpin - cosLans[k] * sinSpin;
      x[k] = towardNode * cosLan - eastOfNode * sinLan;
      y[k] = towardNode * sinLan + eastOfNode * cosLan;
      z[k] = pastNode * sinInclination + acrossKm * cosInclination;
    }
  };
}

/** An orbit with offsets must be a circle. */
export function patternPropagator(orbit: ShellOrbit, placement: Placement): Propagator {
  if (orbit.offsets) return frozenPropagator(orbit, placement);
  return (orbit.eccentricity ? eccentricPropagator : circularPropagator)(orbit, placement);
}
