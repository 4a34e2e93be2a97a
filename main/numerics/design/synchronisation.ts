import type { Synchronisation, Synchronised } from '../../../app/analyses/results';
import { range } from '../../../app/integers';
import type { AnalysisSettings } from '../../../app/scenario/analysisSettings';
import { LIMITS } from '../../../app/scenario/limits';
import type { Chain } from '../../../app/scenario/schema';
import type { Entry } from '../../../app/scenario/shells';
import { toDeg, toRad } from '../../../app/units';
import { bisect } from '../bisect';
import { altitudeKmOf, orbitOf, type ShellOrbit } from '../constellation/designedShell';
import { shellFigures } from '../constellation/shellFigures';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import { repeatOrbitProblems, solveRepeatOrbit } from '../orbit/repeatOrbit';
import { revolutionsPerNodalDay, secularRates } from '../orbit/secularRates';

function isPolar({ inclinationRad }: ShellOrbit): boolean {
  return Math.abs(Math.cos(inclinationRad)) < 1e-9;
}

/** The paper's (3): a_B = a_A·(cos i_B / cos i_A)^(2/7). */
function altitudeForNodeRateKm(reference: ShellOrbit, inclinationRad: number): number | undefined {
  if (isPolar(reference)) return undefined;
  const ratio = Math.cos(inclinationRad) / Math.cos(reference.inclinationRad);
  const altitudeKm = reference.radiusKm * ratio ** (2 / 7) - WGS84_RADIUS_KM;
  return altitudeKm >= LIMITS.lowestAltitudeKm && altitudeKm <= LIMITS.highestAltitudeKm
    ? altitudeKm
    : undefined;
}

function inclinationForNodeRateRad(reference: ShellOrbit, radiusKm: number): number | undefined {
  const cosine = Math.cos(reference.inclinationRad) * (radiusKm / reference.radiusKm) ** 3.5;
  return Math.abs(cosine) <= 1 ? Math.acos(cosine) : undefined;
}

export function altitudeForCycleKm(
  revolutionsPerDay: number,
  inclinationRad: number,
): number | undefined {
  const cycle = { revolutions: revolutionsPerDay, days: 1, inclinationRad };
  return repeatOrbitProblems(cycle).length ? undefined : solveRepeatOrbit(cycle).altitudeKm;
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

export function synchronisation(
  entries: Entry[],
  { shell, index }: Entry,
  settings: AnalysisSettings,
): Synchronisation {
  const orbit = orbitOf(shell);
  const revolutionsPerDay =
    shell.kind === 'chain' ? shell.revolutions / shell.days : revolutionsPerNodalDay(orbit);
  const at = (inclinationDeg: number): Synchronised => ({
    inclinationDeg,
    equalNodeRateKm: altitudeForNodeRateKm(orbit, toRad(inclinationDeg)),
    equalCycleKm: altitudeForCycleKm(revolutionsPerDay, toRad(inclinationDeg)),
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
          equalNodeRateDeg: inDegrees(inclinationForNodeRateRad(orbit, radiusKm)),
          equalCycleDeg: inDegrees(
            inclinationForCycleRad(revolutionsPerDay, radiusKm, orbit.inclinationRad),
          ),
        };
  const atInclination = at(settings.companionInclinationDeg);
  const companion = (inclinationDeg?: number): Chain | undefined =>
    shell.kind === 'chain' && inclinationDeg !== undefined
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
    reference: shellFigures(shell, index),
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
