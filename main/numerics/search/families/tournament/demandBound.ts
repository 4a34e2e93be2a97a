import { solve } from 'yalps';
import {
  clamp,
  getOrAdd,
  modulo,
  range,
  safeAsin,
  sum,
  toDeg,
  toRad,
} from '../../../../../app/basics/maths';
import { graphOf } from '../../../network/graph';
import { Flow } from '../../../network/maxFlow';
import { footprintAngleRad } from '../../../orbit/beam';
import type { Tick } from '../../../tick';
import { heightOf, type Mission } from '../mission';
import { demandOf, type Demand } from './demand';

const INCLINATIONS_RAD = range(91).map((deg) => toRad(Math.max(0.01, deg)));
const MOST_ROUNDS = 30;
/** The rounds end once the mean supply leaves no more than this share of the demand unserved, beyond what is allowed. */
const CLOSE_ENOUGH = 3e-4;

/** The cells of the sky that some user sees, and the edges from each to those users. */
function skyOver(
  users: Demand['users'],
  footprintRad: number,
  rows: number,
): { rowsOfCells: number[]; ends: number[] } {
  const [cellRad, leastCosine] = [Math.PI / rows, Math.cos(footprintRad)];
  const [numbers, rowsOfCells, ends] = [new Map<number, number>(), [] as number[], [] as number[]];
  users.forEach(({ latDeg, lonDeg }, user) => {
    const [latRad, lonRad] = [toRad(latDeg), toRad(lonDeg)];
    for (let row = 0; row < rows; row++) {
      const rowRad = (row + 0.5) * cellRad - Math.PI / 2;
      const cosine =
        (leastCosine - Math.sin(rowRad) * Math.sin(latRad)) / (Math.cos(rowRad) * Math.cos(latRad));
      if (cosine > 1) continue;
      const halfRad = Math.acos(Math.max(-1, cosine));
      const first = Math.ceil((lonRad - halfRad) / cellRad);
      for (
        let column = first;
        column <= (lonRad + halfRad) / cellRad && column < first + 2 * rows;
        column++
      ) {
        const cell = getOrAdd(
          numbers,
          2 * rows * row + modulo(column, 2 * rows),
          () => rowsOfCells.push(row) - 1,
        );
        ends.push(users.length + 1 + cell, user);
      }
    }
  });
  return { rowsOfCells, ends };
}

/**
 * The fewest satellites, in any number of circular shells that drift, that could serve a mission's demand. On average over
 * time, each set of users needs enough satellites in view of it. A maximum flow finds a set that lacks them, and a linear
 * program over the inclinations takes it as a further constraint. Every round's answer is a bound, up to the size of the cells.
 */
export function demandBound(
  { mission, servedPct }: { mission: Mission; servedPct: number },
  tick: Tick,
): number | undefined {
  const { radiusKm, beam } = heightOf(mission.highestKm, mission.beam);
  const footprintRad = footprintAngleRad(radiusKm, beam);
  const { users, totalGbps, satelliteGbps } = demandOf(mission.network!, footprintRad);
  const rows = Math.round(180 / clamp(toDeg(footprintRad) / 6, 0.2, 3));
  const { rowsOfCells, ends } = skyOver(users, footprintRad, rows);
  /** For each inclination and row, what one satellite supplies to one of its cells. */
  const supplies = INCLINATIONS_RAD.map((tiltRad) => {
    const reachedBy = (edge: number): number =>
      safeAsin(-Math.cos((edge * Math.PI) / rows) / Math.sin(tiltRad)) / Math.PI;
    return range(rows).map(
      (row) => (satelliteGbps * (reachedBy(row + 1) - reachedBy(row))) / (2 * rows),
    );
  });
  const source = users.length;
  const feeds = rowsOfCells.flatMap((_, cell) => [source, source + 1 + cell]);
  const flow = new Flow(
    graphOf(Int32Array.from([...feeds, ...ends]), new Uint8Array(source + 1 + rowsOfCells.length)),
    source,
  );
  const allowedGbps = totalGbps * (1 - servedPct / 100);
  const cuts: { leastGbps: number; eachGbps: number[] }[] = [];
  let counts = INCLINATIONS_RAD.map(() => 0);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    tick(round / MOST_ROUNDS);
    const byRow = range(rows).map((row) =>
      sum(counts.map((count, tilt) => count * supplies[tilt][row])),
    );
    flow.room.forEach(
      (_, at) =>
        (flow.room[at] = at % 2 ? 0 : at < feeds.length ? byRow[rowsOfCells[at / 2]] : totalGbps),
    );
    users.forEach(({ demandGbps }, user) => (flow.wanted[user] = demandGbps));
    if (totalGbps - flow.fill(range(source)) <= allowedGbps + CLOSE_ENOUGH * totalGbps) break;
    const isReached = flow.reach();
    const seen = new Set(ends.filter((_, at) => at % 2 === 0 && !isReached(ends[at + 1])));
    const cellsByRow = new Int32Array(rows);
    for (const node of seen) cellsByRow[rowsOfCells[node - source - 1]]++;
    cuts.push({
      leastGbps:
        sum(users.map(({ demandGbps }, user) => (isReached(user) ? 0 : demandGbps))) - allowedGbps,
      eachGbps: supplies.map((own) => sum(own.map((gbps, row) => gbps * cellsByRow[row]))),
    });
    const { status, variables } = solve({
      direction: 'minimize',
      objective: -1,
      constraints: cuts.map(({ leastGbps }, cut) => [cut, { min: leastGbps }] as const),
      variables: INCLINATIONS_RAD.map(
        (_, tilt) =>
          [
            tilt,
            [[-1, 1] as const, ...cuts.map(({ eachGbps }, cut) => [cut, eachGbps[tilt]] as const)],
          ] as const,
      ),
    });
    if (status !== 'optimal') return undefined;
    const found = new Map(variables);
    counts = INCLINATIONS_RAD.map((_, tilt) => found.get(tilt) ?? 0);
  }
  return Math.floor(sum(counts));
}
