import type { Harm } from '../../app/analyses/loss';
import { clamp, range, SECONDS_PER_DAY, sum } from '../../app/basics/maths';
import { coarsened } from '../../app/coverage/grid';
import { serviceSitesOf, weightedAreaOf, withSites } from '../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../app/coverage/settings';
import { finerStepS, passScaleOf } from '../../app/coverage/step';
import type { CoverageResult } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { Shell } from '../../app/shells/kinds';
import { countOf } from '../../app/shells/shells';
import { placesOf } from '../numerics/coverage/weighted';
import { activeShells, modelOf, stationKept } from '../numerics/shells/models';

const MOST_CELLS = 45_000;
const MOST_STEPS = 3600;
const STEPS_A_PASS = 12;

/** Some satellites of one shell, counted in its own order. */
export interface Members {
  index: number;
  members: number[];
}

/** One loss breaks the symmetry that steady-state mode needs, so a window is propagated: the scenario's, or else up to a day in fine steps. */
function steppedSettings(scenario: Scenario): CoverageSettings {
  const { coverage } = scenario;
  if (coverage.mode === 'window') return coverage;
  const figures = activeShells(scenario);
  const passS = Math.min(
    ...figures.map(
      (own) => (own.nodalPeriodS * (own.perigeeFootprintDeg ?? own.footprintAngleDeg)) / 180,
    ),
  );
  const usualS = clamp(Math.floor(passS / STEPS_A_PASS), 1, 60);
  const stepS =
    finerStepS(usualS, passScaleOf(figures, serviceSitesOf(withSites(scenario)))) ?? usualS;
  // Larger cells might miss a service area altogether.
  const cells = weightedAreaOf(coverage) ? coverage : coarsened(coverage, MOST_CELLS);
  return {
    ...cells,
    mode: 'window',
    stepS,
    durationS: Math.min(SECONDS_PER_DAY, MOST_STEPS * stepS),
  };
}

/** The scenario as it is propagated before a loss. */
export function sampled(scenario: Scenario): Scenario {
  const { shells, coverage } = scenario;
  return {
    ...scenario,
    shells: coverage.mode === 'window' ? shells : shells.map(stationKept),
    coverage: steppedSettings(scenario),
  };
}

/** Links that are given as pairs follow the satellites that are left. */
function shellWithout(shell: Shell, members: number[]): Shell {
  if (members.length === countOf(shell)) return { ...shell, enabled: false };
  const lost = new Set(members);
  const left = modelOf(shell).without(shell, lost);
  const { links } = shell;
  if (links === 'auto' || !links?.pairs) return left;
  const places = new Map(
    range(countOf(shell))
      .filter((k) => !lost.has(k))
      .map((k, place) => [k, place]),
  );
  const pairs = links.pairs
    .filter((ends) => ends.every((k) => places.has(k)))
    .map(([a, b]): [number, number] => [places.get(a)!, places.get(b)!]);
  return { ...left, links: { ...links, pairs } };
}

export function without(shells: Shell[], ...lost: Members[]): Shell[] {
  return shells.map((shell, at) => {
    const own = lost.find(({ index }) => index === at);
    return own?.members.length ? shellWithout(shell, own.members) : shell;
  });
}

export function harmOf(before: CoverageResult, after: CoverageResult): Harm {
  const [was, now] = [placesOf(before), placesOf(after)];
  const [wasPct, nowPct] = [was.valuesOf('availabilityPct'), now.valuesOf('availabilityPct')];
  const places = range(wasPct.length);
  const affected = places.filter(
    (place) => was.weightOf(place) > 0 && nowPct[place] < wasPct[place],
  );
  const weight = sum(affected.map(was.weightOf));
  const longestOf = (gapsS: Float64Array): number =>
    affected.reduce((most, place) => Math.max(most, gapsS[place]), 0);
  const meanGapsS = now.valuesOf('meanGapS');
  return {
    availabilityPct: after.overall.availabilityPct,
    affectedPct: (100 * weight) / sum(places.map(was.weightOf)),
    maxGapS: longestOf(now.valuesOf('maxGapS')),
    meanGapS:
      weight && sum(affected.map((place) => was.weightOf(place) * meanGapsS[place])) / weight,
    earlierGapS: longestOf(was.valuesOf('maxGapS')),
  };
}
