import { toDeg, TWO_PI } from '../../../app/basics/maths';
import type { IslFigures } from '../../../app/network/results';
import type { IslRule } from '../../../app/shells/interSatelliteLinks';
import type { DesignedShell } from '../../../app/shells/kinds';
import { pointAtMeanArgLat, positionOf } from '../orbit/ellipse';
import type { ShellOrbit } from '../orbit/shellOrbit';
import type { Shift } from '../orbit/shifts';
import { orbitOf, patternOf } from '../shells/patterns';
import type { Tick } from '../tick';
import { isClear } from './topology';

const [ROUGH_SAMPLES, FINE_SAMPLES] = [12, 720];

/** A pattern with every slot filled, and the shift that each rule makes. */
function shiftsOf(shell: DesignedShell): (rule: IslRule) => Shift | undefined {
  const pattern = patternOf(shell);
  const { lanRad, argLatRad } = pattern.placement(shell);
  return (rule) => {
    // A step back from the first plane of a star would cross the seam, so it is taken forwards.
    const slot = pattern.linked(
      shell,
      0,
      typeof rule !== 'number' && rule[0] < 0 ? [-rule[0], -rule[1]] : rule,
    );
    return slot > 0 ? [lanRad[slot], argLatRad[slot]] : undefined;
  };
}

/** The line to the other satellite: upwards, onwards and out of the plane; and whether it is clear. */
function lineAt(
  orbit: ShellOrbit,
  [lanRad, argLatRad]: Shift,
  atRad: number,
): { line: number[]; km: number; isClear: boolean } {
  const own = pointAtMeanArgLat(orbit, atRad);
  const { x, y, z } = positionOf(
    pointAtMeanArgLat(orbit, atRad + argLatRad),
    lanRad,
    orbit.inclinationRad,
  );
  const [cosTilt, sinTilt] = [Math.cos(orbit.inclinationRad), Math.sin(orbit.inclinationRad)];
  const [cos, sin] = [Math.cos(own.trueArgLatRad), Math.sin(own.trueArgLatRad)];
  const inPlane = y * cosTilt + z * sinTilt;
  const [up, onward, out] = [
    x * cos + inPlane * sin - own.radiusKm,
    inPlane * cos - x * sin,
    z * cosTilt - y * sinTilt,
  ];
  return {
    line: [up, onward, out],
    km: Math.sqrt(up * up + onward * onward + out * out),
    isClear: isClear(own.radiusKm, 0, 0, up, onward, out),
  };
}

function sweep(orbit: ShellOrbit, shift: Shift, rule: IslRule): IslFigures {
  const stepRad = TWO_PI / FINE_SAMPLES;
  const figures = { rule, shortestKm: Infinity, longestKm: 0, pointingDegS: 0, clearPct: 0 };
  // On an ellipse the two terminals of a link turn at different rates.
  const ends: Shift[] = orbit.eccentricity ? [shift, [-shift[0], -shift[1]]] : [shift];
  let clear = 0;
  for (const end of ends) {
    let last = lineAt(orbit, end, -stepRad);
    for (let sample = 0; sample < FINE_SAMPLES; sample++) {
      const now = lineAt(orbit, end, sample * stepRad);
      const chord = Math.hypot(
        ...now.line.map((km, axis) => km / now.km - last.line[axis] / last.km),
      );
      const degS = (toDeg(2 * Math.asin(Math.min(1, chord / 2))) * orbit.argLatRateRadS) / stepRad;
      figures.shortestKm = Math.min(figures.shortestKm, now.km);
      figures.longestKm = Math.max(figures.longestKm, now.km);
      if (degS > figures.pointingDegS) figures.pointingDegS = degS;
      clear += Number(now.isClear);
      last = now;
    }
  }
  return { ...figures, clearPct: (100 * clear) / (FINE_SAMPLES * ends.length) };
}

/** The figures of each rule; undefined for one that links nothing. */
export function islFigures(shell: DesignedShell, rules: IslRule[]): (IslFigures | undefined)[] {
  const [orbit, shiftOf] = [orbitOf(shell), shiftsOf(shell)];
  return rules.map((rule) => {
    const shift = shiftOf(rule);
    return shift && sweep(orbit, shift, rule);
  });
}

/** The rules whose line is clear all round an orbit, the shortest on average first, up to `most` of them. */
export function permanentLinks(shell: DesignedShell, most: number, tick: Tick): IslFigures[] {
  const [orbit, shiftOf] = [orbitOf(shell), shiftsOf(shell)];
  const likely = patternOf(shell)
    .islRules(shell)
    .flatMap((rule) => {
      const shift = shiftOf(rule)!;
      let totalKm = 0;
      for (let sample = 0; sample < ROUGH_SAMPLES; sample++) {
        const line = lineAt(orbit, shift, (TWO_PI * sample) / ROUGH_SAMPLES);
        if (!line.isClear) return [];
        totalKm += line.km;
      }
      return [{ rule, shift, totalKm }];
    });
  const found: IslFigures[] = [];
  for (const { rule, shift } of likely.sort((a, b) => a.totalKm - b.totalKm)) {
    if (found.length === most) break;
    tick(0);
    const figures = sweep(orbit, shift, rule);
    if (figures.clearPct === 100) found.push(figures);
  }
  return found;
}
