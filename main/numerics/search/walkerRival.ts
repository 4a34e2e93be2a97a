import { analysisSettingsOf } from '../../../app/analyses/registry';
import { badInput } from '../../../app/basics/errors';
import { suffixed } from '../../../app/basics/format';
import { range, sum } from '../../../app/basics/integers';
import type { Scenario } from '../../../app/scenario/schema';
import { isChain, type Chain } from '../../../app/shells/chain';
import { flyingChains, shellName } from '../../../app/shells/shells';
import type { Walker } from '../../../app/shells/walker';
import { parallelAt } from '../geography/ground';
import { closestApproachKm } from '../shells/closestApproach';
import { altitudeKmOf } from '../shells/patterns';
import { walkerField } from '../shells/walker';
import { NO_TICK, type Tick } from '../tick';

const MOST_PHASINGS_TRIED = 80;

/** Planes near √count, and among those the number that keeps the count most nearly. */
function planesFor(count: number): number {
  const root = Math.sqrt(count);
  const miss = (planes: number): number => Math.abs(planes * Math.round(count / planes) - count);
  return range(Math.floor(1.5 * root) + 1)
    .filter((planes) => planes >= root / 1.5)
    .sort((a, b) => miss(a) - miss(b) || Math.abs(a - root) - Math.abs(b - root))[0];
}

/** The share of time with a satellite in view, on a few parallels under the shell. */
function servedShare(walker: Walker): number {
  const reachDeg = Math.min(walker.inclinationDeg, 180 - walker.inclinationDeg);
  const parallels = range(12).map((at) => parallelAt((reachDeg * (at + 0.5)) / 12, 'sphere'));
  const { lowest, starts, shares } = walkerField(walker, parallels, NO_TICK, 64);
  return sum(
    parallels.map(
      ({ areaWeight }, row) => areaWeight * (lowest[row] ? 1 : 1 - shares[starts[row]]),
    ),
  );
}

/** A fair rival gets the phasing that covers best, among those that keep its satellites apart. */
function rivalOf(chain: Chain, name: string, safeKm: number, tick: Tick): Walker {
  const { satellites, inclinationDeg, nodeLongitudeDeg, phaseDeg, beam } = chain;
  const planes = planesFor(satellites);
  const base = {
    kind: 'walker',
    name,
    enabled: true,
    pattern: 'delta',
    inclinationDeg,
    nodeLongitudeDeg,
    phaseDeg,
    beam,
    planes,
    altitudeKm: chain.altitudeKm ?? Number(altitudeKmOf(chain).toFixed(1)),
    satellites: planes * Math.round(satellites / planes),
  } as const;
  const tried = Math.min(planes, MOST_PHASINGS_TRIED);
  const candidates = range(tried).map((at) => {
    tick(at / tried);
    const walker = { ...base, phasing: Math.floor((at * planes) / tried) };
    return {
      walker,
      safety: Math.min(safeKm, closestApproachKm(walker) ?? safeKm),
      served: servedShare(walker),
    };
  });
  return candidates.sort((a, b) => b.safety - a.safety || b.served - a.served)[0].walker;
}

/** The scenario with each chain replaced by a Walker shell of the same size, orbit and beam. */
export function walkerRival(scenario: Scenario, tick: Tick): Scenario {
  if (!flyingChains(scenario.shells).length)
    throw badInput('has no chain switched on, so there is no Walker rival to build.', 'shells');
  const { warnBelowKm } = analysisSettingsOf(scenario);
  const shells = scenario.shells.map((shell, index) =>
    isChain(shell) && shell.enabled
      ? rivalOf(shell, suffixed(shellName(shell, index), ' as Walker'), warnBelowKm, tick)
      : shell,
  );
  const notes = `Each chain of “${scenario.name}” as a Walker shell, with the phasing that covers best while keeping ${warnBelowKm} km between satellites where it can.`;
  return { ...scenario, name: suffixed(scenario.name, ', Walker rival'), notes, shells };
}
