import type { Drag, Link, Safety, ShellSafety } from '../../../app/analyses/results';
import { range } from '../../../app/integers';
import type { AnalysisSettings } from '../../../app/scenario/analysisSettings';
import type { DesignedShell } from '../../../app/scenario/schema';
import type { Entry } from '../../../app/scenario/shells';
import { SECONDS_PER_YEAR } from '../../../app/units';
import { closestApproachKm, leastHalfChord } from '../constellation/closestApproach';
import { orbitOf, relativePlacement } from '../constellation/designedShell';
import { shellFigures } from '../constellation/shellFigures';
import { densityKgM3 } from '../orbit/atmosphere';
import { EARTH_SPIN_RAD_S, WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../orbit/constants';
import type { Tick } from '../tick';

export const NEARBY = 60;

/** Closest approach for the counts of a chain, or the phasings of a Walker shell, around its own. */
function nearbyApproaches(shell: DesignedShell, tick: Tick): ShellSafety['nearby'] {
  if (shell.satellites < 2) return [];
  const [key, own, lowest, highest] =
    shell.kind === 'chain'
      ? ['satellites', shell.satellites, 2, Infinity]
      : ['phasing', shell.phasing, 0, shell.planes - 1];
  const values = range(2 * NEARBY + 1)
    .map((at) => own - NEARBY + at)
    .filter((value) => value >= lowest && value <= highest);
  return values.map((value, done) => {
    tick(done / values.length);
    return [value, closestApproachKm({ ...shell, [key]: value })!];
  });
}

export function linksOf(shell: DesignedShell): Link[] {
  const { radiusKm, inclinationRad } = orbitOf(shell);
  const { nodeRad, phaseRad } = relativePlacement(shell);
  const linkTo = (neighbour: string, k: number): Link => {
    const least = leastHalfChord(nodeRad[k], phaseRad[k], Math.cos(inclinationRad));
    const greatest = Math.min(
      1,
      Math.hypot(least, Math.sin(inclinationRad) * Math.sin(nodeRad[k] / 2)),
    );
    const clearanceKm = radiusKm * Math.sqrt(1 - greatest ** 2) - WGS84_RADIUS_KM;
    return {
      neighbour,
      leastRangeKm: 2 * radiusKm * least,
      greatestRangeKm: 2 * radiusKm * greatest,
      clearanceKm,
    };
  };
  if (shell.kind === 'chain') return shell.satellites > 1 ? [linkTo('next in the chain', 1)] : [];
  const perPlane = shell.satellites / shell.planes;
  const across = range(shell.planes > 1 ? perPlane : 0).map((slot) =>
    linkTo('nearest in the next plane', perPlane + slot),
  );
  return [
    ...(perPlane > 1 ? [linkTo('next in the plane', 1)] : []),
    ...across.sort((a, b) => a.greatestRangeKm - b.greatestRangeKm).slice(0, 1),
  ];
}

/** Drag at the mean of night and day density, in air that turns with the Earth. */
export function dragOf(
  shell: DesignedShell,
  { massKg, areaM2, dragCoefficient }: AnalysisSettings,
): Drag | undefined {
  const { radiusKm, inclinationRad } = orbitOf(shell);
  const density = densityKgM3(Number((radiusKm - WGS84_RADIUS_KM).toFixed(9)));
  if (!density) return undefined;
  const airspeedMS =
    1000 *
    (Math.sqrt(WGS84_MU_KM3_S2 / radiusKm) -
      EARTH_SPIN_RAD_S * radiusKm * Math.cos(inclinationRad));
  const pressurePa = 0.5 * ((density.night + density.day) / 2) * airspeedMS ** 2;
  const yearlyDeltaVMS = ((pressurePa * dragCoefficient * areaM2) / massKg) * SECONDS_PER_YEAR;
  return { nightDensityKgM3: density.night, dayDensityKgM3: density.day, yearlyDeltaVMS };
}

export function safety(entries: Entry[], settings: AnalysisSettings, tick: Tick): Safety {
  const shells = entries.map(({ shell, index }, at) => ({
    ...shellFigures(shell, index),
    ...dragOf(shell, settings),
    varied: shell.kind === 'chain' ? shell.satellites : shell.phasing,
    nearby: nearbyApproaches(shell, (done) => tick((at + done) / entries.length)),
    links: linksOf(shell),
  }));
  return { kind: 'safety', settings, shells };
}
