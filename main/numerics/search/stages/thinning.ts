// Which satellites of a pattern can wait for a later stage.
//
// Each satellite gets a phase: a whole multiple of its node plus one of its place in the orbit. Those whose phase lies in an
// arc are left out. A place keeps its fold if the satellites over it are too far apart in phase for the arc to hold too many,
// and as the pattern looks the same from every satellite, that holds wherever the arc starts.
import { modulo, range, sum, toRad, TWO_PI } from '../../../../app/basics/maths';
import type { CoverageSettings } from '../../../../app/coverage/settings';
import { needsProof } from '../../../../app/requirements/requirements';
import type { DesignedShell } from '../../../../app/shells/kinds';
import { filledOf, slotsOf, withFilled } from '../../../../app/shells/slots';
import { serviceFinder } from '../../access/siteIndex';
import { steadyStateProblems } from '../../coverage/steady-state/refusals';
import { planesAmong } from '../../orbit/strands';
import { fleetsOf } from '../../shells/models';
import { placementOf } from '../../shells/patterns';
import { ANY_EPOCH } from '../../shells/resolved';
import type { Tick } from '../../tick';
import { samplePointsOf, spread } from '../families/samplePoints';
import { proofFor, type AreaRequirement } from '../verdicts';

const [PLACES, TIME_STEPS] = [200, 250];
const SPAN_S = 1e7;
const [MOST_PHASINGS, MOST_GROUPS] = [1200, 6000];
/** A sample misses small gaps, so a satellite counts only this far above the edge of service, or among the highest. */
const CAUTIONS_DEG = [0, 1, 2.5, 6, 90];
const KEPT_EACH = 2;
const SAME_PHASE = 1e-7;

export interface ThinningRequest {
  shell: DesignedShell;
  coverage: CoverageSettings;
  /** For each stage before the last, its requirements on coverage. */
  stages: AreaRequirement[][];
}

export interface Thinning {
  /** The filled slots, in the order in which they are needed. */
  slots: number[];
  /** For each stage, how many of them are proved to meet what needs a proof. It is 0 where nothing does. */
  counts: number[];
}

type Sighting = { k: number; sinElevation: number };

/** The satellites over each sampled place and time, the highest first. */
function viewsOf(shell: DesignedShell, coverage: CoverageSettings, tick: Tick): Sighting[][] {
  const [design, places] = [
    { shells: [shell], epoch: ANY_EPOCH, coverage },
    samplePointsOf(coverage, PLACES),
  ];
  const find = serviceFinder(fleetsOf(design)[0], places, design);
  return range(TIME_STEPS).flatMap((step) => {
    tick(0);
    const views = places.map((): Sighting[] => []);
    find(SPAN_S * spread(step, 1), (place, k, sinElevation) =>
      views[place].push({ k, sinElevation }),
    );
    return views.map((view) => view.sort((a, b) => b.sinElevation - a.sinElevation));
  });
}

/** The distinct groups of satellites that a place relies on, the smallest first. */
function groupsOf(views: Sighting[][], cautionDeg: number): number[][] {
  const least = views.reduce((fewest, { length }) => Math.min(fewest, length), Infinity);
  const edgeRad = Math.asin(
    views.reduce((low, view) => Math.min(low, view.at(-1)?.sinElevation ?? 1), 1),
  );
  const sure = Math.sin(Math.min(Math.PI / 2, edgeRad + toRad(cautionDeg)));
  const groups = views.map((view) =>
    view
      .flatMap(({ k, sinElevation }, at) => (at < least || sinElevation >= sure ? k : []))
      .sort((a, b) => a - b),
  );
  return [...new Map(groups.map((group) => [group.join(), group])).values()]
    .sort((a, b) => a.length - b.length)
    .slice(0, MOST_GROUPS);
}

function phasingsOf(shell: DesignedShell): Float64Array[] {
  const { lanRad, argLatRad } = placementOf({ ...shell, nodeLongitudeDeg: 0, phaseDeg: 0 });
  const [count, planes] = [slotsOf(shell), planesAmong(lanRad)];
  const tried = Math.min(count, MOST_PHASINGS);
  return range(tried).map((at) => {
    const number = Math.floor((at * count) / tried);
    const [ofNode, ofPlace] = [number % planes, Math.floor(number / planes)];
    return lanRad.map((lan, k) =>
      modulo((ofNode * lan + ofPlace * argLatRad[k]) / TWO_PI + SAME_PHASE / 2, 1),
    );
  });
}

/** The shortest arc that holds so many of a group's phases. */
export function shortestArc(group: number[], phases: ArrayLike<number>, held: number): number {
  if (held < 2) return 0;
  const sorted = group.map((k) => phases[k]).sort((a, b) => a - b);
  let shortest = 1;
  for (let first = 0; first < sorted.length; first++) {
    const last = first + held - 1;
    const end = last < sorted.length ? sorted[last] : sorted[last - sorted.length] + 1;
    shortest = Math.min(shortest, end - sorted[first]);
  }
  return shortest;
}

/** How many satellites must stay for every group to keep this fold. */
function keptFor(groups: number[][], phases: Float64Array, fold: number): number {
  let arc = 1;
  for (let at = 0; at < groups.length && arc > SAME_PHASE; at++)
    arc = Math.min(arc, shortestArc(groups[at], phases, groups[at].length - fold + 1));
  return phases.filter((phase) => phase > arc - SAME_PHASE).length;
}

function slotsBy(shell: DesignedShell, phases: Float64Array): number[] {
  const filled = filledOf(shell);
  const rankOf = (k: number): number => Math.round(phases[k] / SAME_PHASE / 10);
  // Satellites of one phase are spread evenly, so that any first part of them is even too.
  return range(filled.length)
    .sort((a, b) => rankOf(b) - rankOf(a) || spread(a, 0) - spread(b, 0))
    .map((k) => filled[k]);
}

/** The phasing that keeps satellites which serve one place together furthest apart. */
function evenest(groups: number[][], phasings: Float64Array[]): Float64Array {
  const shared = groups.filter(({ length }) => length > 1);
  if (!shared.length) return phasings[0];
  const scores = phasings.map((phases) =>
    sum(shared.map((group) => Math.sqrt(shortestArc(group, phases, 2)))),
  );
  return phasings[scores.indexOf(Math.max(...scores))];
}

export function thinning({ shell, coverage, stages }: ThinningRequest, tick: Tick): Thinning {
  const phasings = phasingsOf(shell);
  const proofs = stages.map((own) => own.filter(needsProof));
  if (!proofs.flat().length) {
    const phases = evenest(groupsOf(viewsOf(shell, coverage, tick), 0), phasings);
    return { slots: slotsBy(shell, phases), counts: stages.map(() => 0) };
  }
  const views = proofs.map((own) => own.map(({ settings }) => viewsOf(shell, settings, tick)));
  const candidates = CAUTIONS_DEG.flatMap((cautionDeg) => {
    const groups = views.map((own) => own.map((one) => groupsOf(one, cautionDeg)));
    return phasings
      .map((phases) => {
        tick(0);
        const counts = proofs.map((own, stage) =>
          Math.max(0, ...own.map(({ fold }, at) => keptFor(groups[stage][at], phases, fold))),
        );
        return { phases, counts };
      })
      .sort((a, b) => sum(a.counts) - sum(b.counts))
      .slice(0, KEPT_EACH);
  });
  const isProved = ({ slots, counts }: Thinning): boolean =>
    proofs.every((own, stage) => {
      if (!own.length || counts[stage] === slots.length) return true;
      const part = [withFilled(shell, slotsOf(shell), slots.slice(0, counts[stage]))];
      return (
        !steadyStateProblems(part).length && own.every((one) => proofFor(part, one, tick).isMet)
      );
    });
  const thinnings = candidates.map(({ phases, counts }) => ({
    slots: slotsBy(shell, phases),
    counts,
  }));
  const distinct = [...new Map(thinnings.map((own) => [JSON.stringify(own), own])).values()];
  return (
    distinct.sort((a, b) => sum(a.counts) - sum(b.counts)).find(isProved) ?? {
      slots: thinnings[0].slots,
      counts: proofs.map(({ length }) => (length ? shell.satellites : 0)),
    }
  );
}
