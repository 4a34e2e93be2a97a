import { sum } from '../basics/maths';
import type { Site } from '../coverage/serviceArea';
import type { NetworkPlan } from '../network/plan';
import {
  RATES,
  SHORTFALLS,
  type NetworkAbout,
  type Rate,
  type Served,
  type Shortfall,
} from '../network/results';
import type { GridLayer } from '../results';

export interface Capacity {
  kind: 'capacity';
  about: NetworkAbout;
  rates: Pick<NetworkPlan, 'satelliteGbps' | 'linkGbps' | 'gatewayGbps' | 'kbpsPerPerson'>;
  demandGbps: number;
  instants: Served[];
  /** Those that ask for something, with their mean shortfall. */
  sites: (Site & Record<'demandGbps' | 'unmetGbps', number>)[];
  /** The mean shortfall of the people in each cell. */
  unmet?: GridLayer;
  /** The name of their grid, where they are not the built-in cities. */
  peopleFrom?: string;
}

export const CAUSES = Object.keys(SHORTFALLS) as Shortfall[];

/** To a kilobit a second, which hides the rounding of sums. */
export const tidy = (value: number): number => Math.round(1e6 * value) / 1e6;

export function meanOf({ instants }: Capacity, key: Shortfall | 'servedGbps' | 'mostGbps'): number {
  return tidy(sum(instants.map((instant) => instant[key])) / instants.length);
}

export function servedPct(capacity: Capacity): number | undefined {
  return capacity.demandGbps
    ? (100 * meanOf(capacity, 'servedGbps')) / tidy(capacity.demandGbps)
    : undefined;
}

export function gainAlone({ instants }: Capacity, rate: Rate): number {
  return tidy(sum(instants.map(({ alone }) => alone[rate])) / instants.length);
}

/** The rate that would serve most if it alone were lifted; where none would help, the greatest cause. */
export function bottleneckKey(capacity: Capacity): Shortfall | undefined {
  const greatest = <Key>(keys: readonly Key[], sizeOf: (key: Key) => number): Key | undefined =>
    keys.filter(sizeOf).sort((a, b) => sizeOf(b) - sizeOf(a))[0];
  return (
    greatest(RATES, (rate) => gainAlone(capacity, rate)) ??
    greatest(CAUSES, (cause) => meanOf(capacity, cause))
  );
}
