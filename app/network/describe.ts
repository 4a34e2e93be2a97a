import { formatDuration, formatShort, listOf, plural } from '../basics/format';
import type { TimeSteps } from '../coverage/settings';
import { describeTopology, ISL_CLEARANCE_KM } from '../shells/interSatelliteLinks';
import { PROPOSED, type NetworkPlan } from './plan';
import type { NetworkAbout } from './results';
import { GATEWAY_MASK_DEG } from './settings';

export function describeTimeSteps({ stepS, steps }: TimeSteps): string {
  return `${plural(steps, 'time step')}, ${formatDuration(stepS)} apart, over ${formatDuration(steps * stepS)} from the epoch`;
}

/** Free of the rounding that a product such as 3 × 0.1 has. */
export function timeAt({ stepS }: TimeSteps, step: number): number {
  return Number((step * stepS).toPrecision(13));
}

export function linkWarnings({ shells }: NetworkAbout): string[] {
  return shells.flatMap(({ name, warnings }) => warnings.map((text) => `${name} ${text}`));
}

/** The conventions, which move a result more than its numerics do. */
export function describeConventions({ shells, gateways, groundRangeKm }: NetworkAbout): string {
  const links = shells.some((shell) => shell.links)
    ? `ISL topology: ${shells.map(({ name, wiring, isAuto }) => `${name}, ${describeTopology(wiring)}${isAuto ? ' (automatic)' : ''}`).join('; ')}. An ISL works while its line of sight is at least ${ISL_CLEARANCE_KM} km above a spherical Earth. No ISL joins two shells.`
    : 'There are no inter-satellite links.';
  const sight = groundRangeKm
    ? `A site may use any satellite within ${formatShort(groundRangeKm)} km, whatever its beam.`
    : `A site may use any satellite that serves it${gateways.length ? `, and a gateway may use any satellite above its own mask (${GATEWAY_MASK_DEG}° unless given)` : ''}.`;
  return `${links} ${sight} There ${gateways.length === 1 ? 'is' : 'are'} ${gateways.length ? plural(gateways.length, 'gateway') : 'no gateways'}.`;
}

/** What among these the scenario does not give. */
export function describeProposals(
  { proposed }: NetworkAbout,
  ...keys: Exclude<keyof NetworkPlan['proposed'], 'durationS' | 'stepS'>[]
): string | undefined {
  const names = {
    links: 'automatic inter-satellite links',
    routes: 'these routes',
    satelliteGbps: `${PROPOSED.satelliteGbps} Gbps per satellite`,
    kbpsPerPerson: `${PROPOSED.kbpsPerPerson} kbps per person`,
  };
  const own = keys.filter((key) => proposed[key]).map((key) => names[key]);
  return own.length ? `Assumed, as none is given: ${listOf(own, 'and')}.` : undefined;
}
