import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import type { Problem } from '../../../app/basics/errors';
import { problemAt } from '../../../app/messages/message';
import { ISL_CLEARANCE_KM, rulesOf, type Topology } from '../../../app/shells/interSatelliteLinks';
import { isDesigned, type Shell } from '../../../app/shells/kinds';
import { countOf } from '../../../app/shells/shells';
import { filledOf, slotsOf } from '../../../app/shells/slots';
import { patternOf } from '../shells/patterns';

export const CLEAR_RADIUS_KM = WGS84_RADIUS_KM + ISL_CLEARANCE_KM;

/** Whether the line from a to a + d clears the air. */
export function isClear(
  x: number,
  y: number,
  z: number,
  dx: number,
  dy: number,
  dz: number,
): boolean {
  const nearest = Math.max(
    0,
    Math.min(1, -(x * dx + y * dy + z * dz) / (dx * dx + dy * dy + dz * dz) || 0),
  );
  return (
    (x + nearest * dx) ** 2 + (y + nearest * dy) ** 2 + (z + nearest * dz) ** 2 >=
    CLEAR_RADIUS_KM ** 2
  );
}

/** A shell's links, once "auto" has been solved. */
export function topologyIn({ links }: Shell): Topology {
  if (links === 'auto') throw new Error('Automatic links must be chosen first.');
  return links ?? {};
}

/** The two satellites of each fixed link of a shell, the lower first, and each link once. */
export function fixedPairs(shell: Shell, topology: Topology = topologyIn(shell)): Int32Array {
  const count = countOf(shell);
  const [rules, { pairs = [] }] = [rulesOf(topology), topology];
  const keys = new Float64Array(rules.length * count + pairs.length);
  let found = 0;
  const join = (a: number, b: number): void => {
    if (b >= 0 && a !== b) keys[found++] = Math.min(a, b) * count + Math.max(a, b);
  };
  if (isDesigned(shell)) {
    const [pattern, filled] = [patternOf(shell), filledOf(shell)];
    const satelliteIn = new Int32Array(slotsOf(shell)).fill(-1);
    filled.forEach((slot, k) => (satelliteIn[slot] = k));
    for (const rule of rules)
      filled.forEach((slot, k) => join(k, satelliteIn[pattern.linked(shell, slot, rule)] ?? -1));
  }
  for (const [a, b] of pairs) join(a, b);
  const distinct = keys
    .subarray(0, found)
    .sort()
    .filter((key, at, all) => key !== all[at - 1]);
  const ends = new Int32Array(2 * distinct.length);
  distinct.forEach((key, at) => {
    ends[2 * at] = Math.floor(key / count);
    ends[2 * at + 1] = key % count;
  });
  return ends;
}

/** Kept out of the scenario's rules, so that a sweep or search may still change a shell's count. */
export function pairProblems(shell: Shell): Problem[] {
  const count = countOf(shell);
  const pairs = (shell.links !== 'auto' && shell.links?.pairs) || [];
  const at = pairs.findIndex((pair) => Math.max(...pair) >= count);
  return at < 0 ? [] : problemAt(['links', 'pairs', at], 'isl-pair-unknown', count, pairs[at]);
}
