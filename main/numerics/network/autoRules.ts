import { getOrAdd, range, sum, toDeg, toRad, wrapLongitudeDeg } from '../../../app/basics/maths';
import type { Site } from '../../../app/coverage/serviceArea';
import { topologyOf, type IslRule } from '../../../app/shells/interSatelliteLinks';
import type { DesignedShell } from '../../../app/shells/kinds';
import type { Design } from '../../../app/shells/shells';
import type { Tick } from '../tick';
import { graphOf, isJoined, piecesOf } from './graph';
import { permanentLinks } from './linkSweep';
import { measureIsls, Network } from './network';
import { finderFor } from './pathFinder';
import { fixedPairs } from './topology';

/** Only this many of the shortest permanent links are tried. */
const CANDIDATES = 48;
const STARTS = 2;
const [PLACES, SOURCES] = [160, 6];
const GOLDEN_TURN = (3 - Math.sqrt(5)) / 2;

/** Places spread evenly over the latitudes that a shell passes over. */
function placesUnder({ inclinationDeg }: DesignedShell): Site[] {
  const highest = Math.sin(toRad(inclinationDeg));
  return range(PLACES).map((at) => ({
    name: '',
    latDeg: toDeg(Math.asin(highest * ((2 * at + 1) / PLACES - 1))),
    lonDeg: wrapLongitudeDeg(360 * GOLDEN_TURN * at),
  }));
}

/** Scores sets of rules by the mean length of the paths between places under the shell. A split network scores Infinity. */
function ruleScorer(shell: DesignedShell, design: Design): (rules: IslRule[]) => number {
  const network = new Network({
    ...design,
    shells: [{ ...shell, links: undefined }],
    sites: placesUnder(shell),
  });
  const { count } = network.sky;
  const { graph, places, lengthsKm } = network.snapshot(0);
  const contacts = range(graph.ends.length / 2)
    .filter((edge) => lengthsKm[edge] < Infinity)
    .flatMap((edge) => [graph.ends[2 * edge], graph.ends[2 * edge + 1]]);
  // Where few places see a satellite, the satellites themselves stand in.
  const seen = range(PLACES)
    .map((at) => count + at)
    .filter((node) => isJoined(graph, lengthsKm, node));
  const ends = seen.length >= 2 * SOURCES ? seen : range(count);
  const sources = range(SOURCES).map(
    (at) => ends[Math.floor(((at + 0.5) * ends.length) / SOURCES)],
  );
  const finder = finderFor(network);
  const pairsOf = new Map<string, Int32Array>();
  return (rules) => {
    const parts = rules.map((rule) =>
      getOrAdd(pairsOf, String(rule), () => fixedPairs(shell, topologyOf([rule]))),
    );
    const links = sum(parts.map(({ length }) => length));
    const all = new Int32Array(links + contacts.length);
    parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
    all.set(contacts, links);
    if (piecesOf(graphOf(all.subarray(0, links), graph.relays.subarray(0, count))) > 1)
      return Infinity;
    const km = new Float64Array(all.length / 2);
    measureIsls(all, [0, links / 2], places, Infinity, km);
    km.set(lengthsKm.subarray(0, graph.ends.length / 2).filter(Number.isFinite), links / 2);
    const linked = graphOf(all, graph.relays);
    return (
      sum(
        sources.map((source) => {
          finder.search(linked, km, { sources: [source] });
          return sum(ends.map((node) => finder.km[node]));
        }),
      ) /
      (SOURCES * ends.length)
    );
  };
}

type Trial = { pair: number[]; km: number };

/** Two permanent rules, so four terminals. Each in turn is changed for the best partner of the other, from a few starts. */
export function autoRules(shell: DesignedShell, design: Design, tick: Tick): IslRule[] {
  const rules = permanentLinks(shell, CANDIDATES, tick).map(({ rule }) => rule);
  if (rules.length <= 2) return rules;
  const score = ruleScorer(shell, design);
  const tried = new Map<string, Trial>();
  const trial = (a: number, b: number): Trial => {
    const pair = [Math.min(a, b), Math.max(a, b)];
    tick(0);
    return getOrAdd(tried, String(pair), () => ({ pair, km: score(pair.map((at) => rules[at])) }));
  };
  const bestOf = (trials: Trial[]): Trial =>
    trials.reduce((best, one) => (one.km < best.km ? one : best));
  const visited = new Set<number>();
  const queue = range(STARTS);
  for (const fixed of queue) {
    if (visited.has(fixed)) continue;
    visited.add(fixed);
    const best = bestOf(
      range(rules.length)
        .filter((other) => other !== fixed)
        .map((other) => trial(fixed, other)),
    );
    queue.push(...best.pair);
  }
  return bestOf([...tried.values()]).pair.map((at) => rules[at]);
}
