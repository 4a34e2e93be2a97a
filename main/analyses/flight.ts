import type { ShellFlight, TrueFlight } from '../../app/analyses/flight';
import { range } from '../../app/basics/integers';
import { modulo, SECONDS_PER_DAY, toDeg, TWO_PI } from '../../app/basics/units';
import type { Entry, Flight } from '../../app/shells/shells';
import { dipOf } from '../numerics/flight/dip';
import { osculating, stateAtNode } from '../numerics/flight/osculating';
import { latitudesRadTo, profileOf, radialGaps } from '../numerics/flight/radialGaps';
import { heldOrbitsOf } from '../numerics/flight/shellFlights';
import { meanConicOf, trueOrbitOf } from '../numerics/flight/trueOrbit';
import { flownFor, nextNode, turned, type State } from '../numerics/flight/zonal';
import { EARTH_SPIN_RAD_S, WGS84_RADIUS_KM } from '../numerics/orbit/constants';
import { heldOnCycle } from '../numerics/orbit/resonance';
import { groundSpinRadS } from '../numerics/orbit/secularRates';
import type { Tick } from '../numerics/tick';
import type { PatternRequest } from './computation';

const MOST_POINTS = 60;

/** At each ascending node, how far east or west of its place it is, where each should lie `stepRad` west of the last. */
function missesKm(start: State, turns: number, stepRad: number, tick: () => void): number[] {
  let [state, timeS] = [start, 0];
  return range(turns).map((turn) => {
    tick();
    const next = nextNode(state);
    [state, timeS] = [next.state, timeS + next.laterS];
    const eastRad =
      Math.atan2(state[1], state[0]) - EARTH_SPIN_RAD_S * timeS + (turn + 1) * stepRad;
    return WGS84_RADIUS_KM * Math.abs(modulo(eastRad + Math.PI, TWO_PI) - Math.PI);
  });
}

function shellFlight({ shell, name, index }: Entry, flight: Flight, tick: () => void): ShellFlight {
  const [held] = heldOrbitsOf(shell);
  const [{ cycle }, orbit, profile] = [held, trueOrbitOf(held), profileOf(held)];
  const [start] = orbit.states;
  const design = heldOnCycle(held.orbit, cycle);
  const turns = cycle?.revolutions ?? Math.ceil(SECONDS_PER_DAY / orbit.periodS);
  const stepRad = (TWO_PI * groundSpinRadS(design)) / design.alongRateRadS;
  const [trueKm, naiveKm] = [start, stateAtNode(meanConicOf(held.orbit))].map((own) => [
    0,
    ...missesKm(own, turns, stepRad, tick),
  ]);
  const cycleS = (TWO_PI * turns) / orbit.alongRateRadS;
  const end = cycle && turned(flownFor(start, cycleS), -EARTH_SPIN_RAD_S * cycleS);
  const { axisKm, inclinationRad } = osculating(start);

  return {
    name,
    index,
    cycle: cycle && `${cycle.revolutions}/${cycle.days}`,
    nodalPeriodS: orbit.periodS,
    nodeAltitudeKm: axisKm - WGS84_RADIUS_KM,
    nodeInclinationDeg: toDeg(inclinationRad),
    meanEccentricity: Math.hypot(orbit.mean.eNode, orbit.mean.eTop),
    closureKm: end && Math.hypot(...range(3).map((axis) => end[axis] - start[axis])),
    naiveMissKm: naiveKm[turns],
    ...dipOf(shell, flight),
    misses: range(turns + 1)
      .filter((turn) => (turns - turn) % Math.ceil(turns / MOST_POINTS) === 0)
      .map((turn) => ({
        days: (turn * orbit.periodS) / SECONDS_PER_DAY,
        naiveKm: naiveKm[turn],
        trueKm: trueKm[turn],
      })),
    heights: latitudesRadTo(profile.topRad).map((latRad) => {
      const [northboundKm, southboundKm] = profile
        .radiiAt(latRad)
        .map((km) => km - WGS84_RADIUS_KM);
      return { latDeg: toDeg(latRad), northboundKm, southboundKm };
    }),
  };
}

export function trueFlight({ scenario, entries }: PatternRequest, tick: Tick): TrueFlight {
  return {
    kind: 'flight',
    shells: entries.map((entry, at) =>
      shellFlight(entry, scenario, () => tick(at / entries.length)),
    ),
    gaps: radialGaps(scenario.shells),
  };
}
