import type { Synchronisation, Synchronised } from '../../app/analyses/sync';
import { WGS84_RADIUS_KM } from '../../app/basics/earth';
import { LIMITS } from '../../app/basics/limits';
import { range, toDeg, toRad } from '../../app/basics/maths';
import { isChain, type Chain } from '../../app/shells/chain';
import { bisect } from '../numerics/bisect';
import { altitudeForCycleKm } from '../numerics/orbit/repeatOrbit';
import { revolutionsPerNodalDay, secularRates } from '../numerics/orbit/secularRates';
import type { ShellOrbit } from '../numerics/orbit/shellOrbit';
import { altitudeKmOf, orbitOf, patternOf } from '../numerics/shells/patterns';
import type { PatternRequest } from './computation';

function isPolar({ inclinationRad }: ShellOrbit): boolean {
  return Math.abs(Math.cos(inclinationRad)) < 1e-9;
}

/** The paper's (3): a_B = a_A·(cos i_B / cos i_A)^(2/7). */
function altitudeForRaanRateKm(reference: ShellOrbit, inclinationRad: number): number | undefined {
  if (isPolar(reference)) return undefined;
  const ratio = Math.cos(inclinationRad) / Math.cos(reference.inclinationRad);
  const altitudeKm = reference.radiusKm * ratio ** (2 / 7) - WGS84_RADIUS_KM;
  return altitudeKm >= LIMITS.lowestAltitudeKm && altitudeKm <= LIMITS.highestAltitudeKm
    ? altitudeKm
    : undefined;
}

function inclinationForRaanRateRad(reference: ShellOrbit, radiusKm: number): number | undefined {
  const cosine = Math.cos(reference.inclinationRad) * (radiusKm / reference.radiusKm) ** 3.5;
  return Math.abs(cosine) <= 1 ? Math.acos(cosine) : undefined;
}

/** There may be two such inclinations; this is the one nearer to `nearRad`. */
function inclinationForCycleRad(
  revolutionsPerDay: number,
  radiusKm: number,
  nearRad: number,
): number | undefined {
  const mismatch = (inclinationRad: number): number =>
    revolutionsPerNodalDay(secularRates(radiusKm, inclinationRad)) - revolutionsPerDay;
  return range(720)
    .map((step) => [toRad(step / 4), toRad((step + 1) / 4)])
    .filter(([low, high]) => mismatch(low) * mismatch(high) <= 0)
    .map(([low, high]) => bisect(mismatch, low, high))
    .sort((a, b) => Math.abs(a - nearRad) - Math.abs(b - nearRad))
    .at(0);
}

export function synchronisation({
  entries: all,
  reference,
  settings,
  figuresOf,
}: PatternRequest): Synchronisation {
  const entries = all.filter((entry) => !entry.shell.eccentricity);
  const { shell } = reference;
  const cycle = patternOf(shell).cycle(shell);
  const orbit = orbitOf(shell);
  const revolutionsPerDay = cycle ? cycle.revolutions / cycle.days : revolutionsPerNodalDay(orbit);
  const at = (inclinationDeg: number): Synchronised => ({
    inclinationDeg,
    equalNodeRateKm: altitudeForRaanRateKm(orbit, toRad(inclinationDeg)),
    equalCycleKm: altitudeForCycleKm(revolutionsPerDay, inclinationDeg),
  });
  const inDegrees = (rad?: number): number | undefined =>
    rad === undefined ? undefined : toDeg(rad);
  const altitudeKm = altitudeKmOf(shell) + settings.companionOffsetKm;
  const radiusKm = WGS84_RADIUS_KM + altitudeKm;
  const atOffset =
    altitudeKm < LIMITS.lowestAltitudeKm
      ? { altitudeKm }
      : {
          altitudeKm,
          equalNodeRateDeg: inDegrees(inclinationForRaanRateRad(orbit, radiusKm)),
          equalCycleDeg: inDegrees(
            inclinationForCycleRad(revolutionsPerDay, radiusKm, orbit.inclinationRad),
          ),
        };
  const atInclination = at(settings.companionInclinationDeg);
  const companion = (inclinationDeg?: number): Chain | undefined =>
    isChain(shell) && inclinationDeg !== undefined
      ? {
          ...shell,
          name: undefined,
          altitudeKm: undefined,
          inclinationDeg: Number(inclinationDeg.toFixed(3)),
        }
      : undefined;
  const widestDeg = entries.every((entry) => entry.shell.inclinationDeg <= 90) ? 90 : 180;
  return {
    kind: 'sync',
    reference: figuresOf(reference),
    eccentric: all.filter((entry) => entry.shell.eccentricity).map(({ name }) => name),
    isPolar: isPolar(orbit),
    curve: range(4 * widestDeg + 1).map((step) => at(step / 4)),
    shells: entries.map((entry) => ({
      index: entry.index,
      name: entry.name,
      altitudeKm: altitudeKmOf(entry.shell),
      ...at(entry.shell.inclinationDeg),
    })),
    atInclination,
    atOffset,
    companions: {
      byOffset: companion(atOffset.equalCycleDeg),
      byInclination: companion(atInclination.equalCycleKm && atInclination.inclinationDeg),
    },
  };
}
