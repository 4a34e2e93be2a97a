import { formatNumber, formatPercent, plural } from '../../../app/basics/format';
import { range } from '../../../app/basics/integers';
import type { ShellIsls } from '../../../app/network/results';
import {
  describeRule,
  rulesOf,
  topologyOf,
  type Topology,
} from '../../../app/shells/interSatelliteLinks';
import { isDesigned, type Shell } from '../../../app/shells/kinds';
import type { Design } from '../../../app/shells/shells';
import { isPartlyFilled } from '../../../app/shells/slots';
import { resolved } from '../shells/patterns';
import type { Tick } from '../tick';
import { autoPairs, isClearBetween, orbitSamples } from './autoPairs';
import { autoRules } from './autoRules';
import { graphOf } from './graph';
import { hopCounts, piecesOf } from './hops';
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

function ruleWarnings(shell: Shell, topology: Topology, epoch: string): string[] {
  const rules = rulesOf(topology);
  if (!isDesigned(shell)) return [];
  return islFigures(resolved(shell, epoch), rules).flatMap((figures, at) => {
    const rule = describeRule(rules[at]);
    if (!figures)
      return `gets no link from ${rule}, which leads back to the same satellite or across the seam.`;
    if (!figures.clearPct)
      return `never has line of sight along ${rule}: its satellites are at least ${formatNumber(figures.shortestKm)} km apart, with the Earth between them.`;
    return figures.clearPct < 100
      ? `has line of sight along ${rule} for only ${formatPercent(figures.clearPct, 0)} % of each orbit.`
      : [];
  });
}

function pairWarnings(sky: SatelliteNodes, { pairs = [] }: Topology): string[] {
  const samples = pairs.length ? orbitSamples(sky) : [];
  const blind = pairs.filter(([a, b]) => !samples.some((places) => isClearBetween(places, a, b)));
  return blind.length
    ? [
        `has ${plural(blind.length, 'pair')}, such as [${blind[0].join(', ')}], with no line of sight at any of ${samples.length} instants of an orbit.`,
      ]
    : [];
}

export function shellIsls(design: LoneShell, tick: Tick): ShellIsls {
  const [shell] = design.shells;
  const topology = shell.links === 'auto' ? autoTopology(design, tick) : (shell.links ?? {});
  const network = new Network({ ...design, shells: [{ ...shell, links: topology }], sites: [] });
  const {
    graph: all,
    instants: [{ lengthsKm }],
  } = network.at([0]);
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
  if (shell.links === 'auto' && !links)
    warnings.push('has no two satellites that stay in sight of each other, so it has no links.');
  const joinedWithinKm = pieces > 1 && shell.links ? joiningRangeKm(network.sky) : undefined;
  const remedy = joinedWithinKm
    ? ` Links to all within ${formatNumber(joinedWithinKm)} km would join them, at the instants tried.`
    : '';
  if (links && pieces > 1)
    warnings.push(
      `is split: its links leave ${formatNumber(pieces)} pieces with no path between them at the epoch.${remedy}`,
    );
  return {
    wiring: topology,
    joinedWithinKm,
    links,
    pieces,
    warnings,
    mostTerminals: range(graph.nodes).reduce(
      (most, k) => Math.max(most, (graph.starts[k + 1] - graph.starts[k]) / 2),
      0,
    ),
    ...hopCounts(graph, sources),
    isSample: !isAlike && sources < graph.nodes,
  };
}
