import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { LIMITS } from '../../../app/basics/limits';
import { gcd, modulo, range, toDeg, toDegPerDay, toRad } from '../../../app/basics/maths';
import type { Chain, GivenChain, RepeatCycle, TrackDrift } from '../../../app/shells/chain';
import type { Figures } from '../../../app/shells/figures';
import { isPartlyFilled, slotsOf } from '../../../app/shells/slots';
import { heldOn, repeatOrbitFits, repeatOrbitOf, repeatOrbitProblems } from '../orbit/repeatOrbit';
import { groundSpinRadS } from '../orbit/secularRates';
import { perigeeProblems, turnsRad, type Placement, type ShellOrbit } from '../orbit/shellOrbit';
import { chainBand } from './chainBand';
import type { Pattern } from './model';

function altitudeKm(chain: GivenChain): number {
  return chain.altitudeKm ?? repeatOrbitOf(chain).altitudeKm;
}

function offTrackKm(chain: GivenChain): number {
  return Math.abs(altitudeKm(chain) - repeatOrbitOf(chain).altitudeKm);
}

const isOnTrack = (chain: GivenChain): boolean => offTrackKm(chain) <= LIMITS.onTrackWithinKm;

function placement(chain: GivenChain): Placement {
  const [slots, { revolutions, days }] = [slotsOf(chain), chain];
  return {
    lanRad: new Float64Array(slots).map((_, k) => -turnsRad(days * k, slots)),
    argLatRad: new Float64Array(slots).map((_, k) => turnsRad(revolutions * k, slots)),
  };
}

function scaled(value: number | undefined, factor: number): number | undefined {
  return value === undefined ? undefined : value * factor;
}

function chainFigures(chain: Chain, orbit: ShellOrbit): Partial<Figures> {
  const { revolutions, days, satellites } = chain;
  const repeat = repeatOrbitOf(chain);
  const band = chainBand(chain, orbit);
  // How fast its ground track slides east; zero at its repeat altitude.
  const driftRadS =
    chain.altitudeKm === undefined
      ? 0
      : (orbit.argLatRateRadS * days) / revolutions - groundSpinRadS(orbit);
  return {
    revolutions,
    days,
    planes: satellites / gcd(satellites, days),
    repeatAltitudeKm: repeat.altitudeKm,
    trackDriftDegPerDay: toDegPerDay(driftRadS),
    handOverS: isPartlyFilled(chain) ? undefined : repeat.cycleS / satellites,
    phaseSpacingDeg: toDeg(band.phaseSpacingRad),
    nodeSpacingDeg: (360 * days) / slotsOf(chain),
    trackSpacingDeg: toDeg(band.trackSpacingRad),
    bandHalfWidthDeg: scaled(band.halfWidthRad, toDeg(1)),
    equatorSharePct: scaled(band.equatorShare, 100),
    paperEquatorSharePct: scaled(band.paperEquatorShare, 100),
  };
}

const LONGEST_OFFERED_DAYS = 12;
const MOST_OFFERED = 4;

/** For a chain away from its repeat altitude: the shortest cycle near it, and longer ones that come nearer. */
export function cyclesInstead(chain: GivenChain): RepeatCycle[] {
  if (isOnTrack(chain)) return [];
  const missKm = (cycle?: RepeatCycle): number =>
    Math.abs((cycle?.altitudeKm ?? Infinity) - altitudeKm(chain));
  // Kepler's law and the Earth's spin give the orbits in a day to within J2's 3 %.
  const perDay = 17.043 * (1 + altitudeKm(chain) / WGS84_RADIUS_KM) ** -1.5;
  const offered: RepeatCycle[] = [];
  for (let days = 1; days <= LONGEST_OFFERED_DAYS; days++) {
    const fewest = Math.max(1, Math.floor(0.96 * perDay * days));
    const [nearest] = range(Math.ceil(1.04 * perDay * days) - fewest + 1)
      .map((more) => ({ ...chain, revolutions: fewest + more, days }))
      .filter((own) => gcd(own.revolutions, days) === 1 && repeatOrbitFits(own))
      .map((own) => ({
        revolutions: own.revolutions,
        days,
        altitudeKm: repeatOrbitOf(own).altitudeKm,
      }))
      .sort((a, b) => missKm(a) - missKm(b));
    if (missKm(nearest) < missKm(offered.at(-1))) offered.push(nearest);
  }
  return offered.length > MOST_OFFERED ? [offered[0], ...offered.slice(1 - MOST_OFFERED)] : offered;
}

function driftOf(chain: Chain): TrackDrift | undefined {
  if (isOnTrack(chain)) return undefined;
  return {
    offKm: offTrackKm(chain),
    repeatKm: repeatOrbitOf(chain).altitudeKm,
    nearby: cyclesInstead(chain),
  };
}

export const CHAIN_PATTERN: Pattern<GivenChain> = {
  problems(chain) {
    const problems = repeatOrbitProblems(chain);
    return problems.length || chain.altitudeKm === undefined
      ? problems
      : perigeeProblems(chain.altitudeKm, chain.eccentricity);
  },
  inclinationDeg: (chain) => chain.inclinationDeg ?? repeatOrbitOf(chain).inclinationDeg,
  altitudeKm,
  placement,
  // Slot n − k is as near as slot k.
  distinctPairs: (chain) => Math.floor(slotsOf(chain) / 2),
  partner: (chain, slot, offset) => (slot + offset) % slotsOf(chain),
  linked: (chain, slot, offset) => modulo(slot + (offset as number), slotsOf(chain)),
  islRules: (chain) => range(Math.floor(slotsOf(chain) / 2)).map((at) => at + 1),
  neighbours: ({ satellites }) => ({ 'next in the chain': satellites > 1 ? [1] : [] }),
  cycle: ({ revolutions, days }) => ({ revolutions, days }),
  figures: chainFigures,
  stationKept: (chain) => (isOnTrack(chain) ? { ...chain, altitudeKm: undefined } : chain),
  held: (chain, orbit) => (isOnTrack(chain) ? heldOn(orbit, repeatOrbitOf(chain)) : orbit),
  part(chain, orbit) {
    const cycle = { revolutions: chain.revolutions, days: chain.days };
    return {
      orbit,
      cycle,
      own: cycle,
      isRegular: !isPartlyFilled(chain),
      drift: driftOf(chain),
      whole: () => ({
        size: chain.satellites,
        origins: [[toRad(chain.nodeLongitudeDeg), toRad(chain.phaseDeg)]],
      }),
    };
  },
};
