import { formatNumber, formatPercent, plural } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { describeRule, type IslRule } from '../shells/interSatelliteLinks';

/** What is amiss with a shell's inter-satellite links. Those that are warnings follow the shell's name. */
export const NETWORK_MESSAGES = {
  'isl-leads-nowhere': (rule: IslRule) =>
    `gets no link from ${describeRule(rule)}, which leads back to the same satellite or across the seam.`,
  'isl-never-clear': (rule: IslRule, shortestKm: number) =>
    `never has line of sight along ${describeRule(rule)}: its satellites are at least ${formatNumber(shortestKm)} km apart, with the Earth between them.`,
  'isl-partly-clear': (rule: IslRule, clearPct: number) =>
    `has line of sight along ${describeRule(rule)} for only ${formatPercent(clearPct, 0)} % of each orbit.`,
  'isl-pairs-blind': (pairs: number, example: number[], samples: number) =>
    `has ${plural(pairs, 'pair')}, such as [${example.join(', ')}], with no line of sight at any of ${samples} time steps of an orbit.`,
  'isl-none-possible': () =>
    'has no two satellites that stay in sight of each other, so it has no inter-satellite links.',
  'isl-graph-split': (pieces: number, joinedKm?: number) =>
    `is split: its ISLs leave ${formatNumber(pieces)} groups of satellites with no path between them at the epoch.${joinedKm ? ` ISLs to all satellites within ${formatNumber(joinedKm)} km would join them, at the time steps tested.` : ''}`,
  'isl-pair-unknown': (count: number, pair: number[]) =>
    `must be satellites from 0 to ${count - 1}, not [${pair.join(', ')}].`,
  'demand-has-no-people': () =>
    'the service area has no people to spread the demand over; spread it by area.',
  'network-too-large': () =>
    `has over ${formatNumber(LIMITS.networkEdges)} links and ground contacts at once. Use a shorter link range, or fewer sites.`,
};
