import { range } from '../../../app/basics/maths';
import { inWords, message, type Message } from '../../../app/messages/message';
import type { ShellIsls } from '../../../app/network/results';
import { rulesOf, topologyOf, type Topology } from '../../../app/shells/interSatelliteLinks';
import { isDesigned, type Shell } from '../../../app/shells/kinds';
import type { Design } from '../../../app/shells/shells';
import { isPartlyFilled } from '../../../app/shells/slots';
import { resolved } from '../shells/patterns';
import type { Tick } from '../tick';
import { autoPairs, isClearBetween, orbitSamples } from './autoPairs';
import { autoRules } from './autoRules';
import { graphOf, hopCounts, piecesOf } from './graph';
import { joiningRangeKm } from './joiningRange';
import { islFigures } from './linkSweep';
import { Network } from './network';
import { SatelliteNodes } from './satelliteNodes';

/** Hops are counted from as many satellites as this many arcs allow. */
const HOP_WORK = 4e6;

/** One shell that is switched on, alone. */
export type LoneShell = Design & { shells: [Shell] };

function autoTopology(design: LoneShell, tick: Tick): Topology {
  const [shell] = design.shells;
  return isDesigned(shell) && !isPartlyFilled(shell)
    ? topologyOf(autoRules(resolved(shell, design.epoch), design, tick))
    : { pairs: autoPairs(new SatelliteNodes(design), tick) };
}

function ruleWarnings(shell: Shell, topology: Topology, epoch: string): Message[] {
  const rules = rulesOf(topology);
  if (!isDesigned(shell)) return [];
  return islFigures(resolved(shell, epoch), rules).flatMap((figures, at) => {
    if (!figures) return message('isl-leads-nowhere', rules[at]);
    if (!figures.clearPct) return message('isl-never-clear', rules[at], figures.shortestKm);
    return figures.clearPct < 100 ? message('isl-partly-clear', rules[at], figures.clearPct) : [];
  });
}

function pairWarnings(sky: SatelliteNodes, { pairs = [] }: Topology): Message[] {
  const samples = pairs.length ? orbitSamples(sky) : [];
  const blind = pairs.filter(([a, b]) => !samples.some((places) => isClearBetween(places, a, b)));
  return blind.length ? [message('isl-pairs-blind', blind.length, blind[0], samples.length)] : [];
}

export function shellIsls(design: LoneShell, tick: Tick): ShellIsls {
  const [shell] = design.shells;
  const topology = shell.links === 'auto' ? autoTopology(design, tick) : (shell.links ?? {});
  const network = new Network({ ...design, shells: [{ ...shell, links: topology }], sites: [] });
  const { graph: all, lengthsKm } = network.snapshot(0);
  const graph = graphOf(
    all.ends.filter((_, at) => lengthsKm[at >> 1] < Infinity),
    all.relays,
  );
  const [links, pieces] = [graph.ends.length / 2, piecesOf(graph)];
  const warnings = [
    ...ruleWarnings(shell, topology, design.epoch),
    ...pairWarnings(network.sky, shell.links === 'auto' ? {} : topology),
  ];
  // Every satellite of a ring or a closed grid of lasting links sees the same graph.
  const isAlike =
    !topology.pairs &&
    !topology.withinKm &&
    !warnings.length &&
    links === rulesOf(topology).length * graph.nodes;
  const sources = isAlike
    ? 1
    : Math.min(graph.nodes, Math.ceil(HOP_WORK / (2 * links + graph.nodes)));
  if (shell.links === 'auto' && !links) warnings.push(message('isl-none-possible'));
  const joinedWithinKm = pieces > 1 && shell.links ? joiningRangeKm(network.sky) : undefined;

  if (links && pieces > 1) warnings.push(message('isl-graph-split', pieces, joinedWithinKm));
  return {
    wiring: topology,
    joinedWithinKm,
    links,
    pieces,
    warnings: warnings.map(inWords),
    mostTerminals: range(graph.nodes).reduce(
      (most, k) => Math.max(most, (graph.starts[k + 1] - graph.starts[k]) / 2),
      0,
    ),
    ...hopCounts(graph, sources),
    isSample: !isAlike && sources < graph.nodes,
  };
}
