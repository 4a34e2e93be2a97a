import { badInput } from '../../../app/errors';
import { range, sum } from '../../../app/integers';
import { analysisSettingsOf } from '../../../app/scenario/analysisSettings';
import type { Chain, Scenario, Walker } from '../../../app/scenario/schema';
import { flyingChains, shellName, suffixed } from '../../../app/scenario/shells';
import { closestApproachKm } from '../constellation/closestApproach';
import { altitudeKmOf } from '../constellation/designedShell';
import { parallelAt } from '../coverage/ground';
import { walkerField } from '../coverage/long-run/groupField';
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
    shell.kind === 'chain' && shell.enabled
      ? rivalOf(shell, suffixed(shellName(shell, index), ' as Walker'), warnBelowKm, tick)
      : shell,
  );
  const notes = `Each chain of “${scenario.name}” as a Walker shell, with the phasing that covers best while keeping ${warnBelowKm} km between satellites where it can.`;
  return { ...scenario, name: suffixed(scenario.name, ', Walker rival'), notes, shells };
}
