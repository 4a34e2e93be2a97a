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
import type { RadioService } from '../radio/results';
import type { LinkName, Radio } from '../radio/settings';
import type { GridLayer } from '../results';
import type { Column } from '../tables/table';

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
  /** Where the service area's demand is one total. */
  total?: { gbps: number; by: 'population' | 'area' | 'sites' };
  /** Where the radio limits the flow: those of its links that do, and the gateways' links over the year. */
  radio?: { settings: Radio; names: LinkName[]; feeders?: RadioService; warnings: string[] };
}

export const MOST_GBPS_COLUMN: Column = {
  key: 'mostGbps',
  label: 'Maximum throughput',
  unit: 'Gbps',
  format: 'rate',
  help: 'What the network would carry if the same users had unlimited demand.',
};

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

export function radioMeanOf(
  { instants }: Capacity,
  key: keyof NonNullable<Served['radio']>,
): number | undefined {
  const values = instants.flatMap(({ radio }) => radio?.[key] ?? []);
  return values.length ? tidy(sum(values) / values.length) : undefined;
}

/** The rate that would serve most if it alone were lifted. Where none would help, it is the greatest cause, and where all is served, what limits the most that could be carried. */
export function bottleneckKey(capacity: Capacity): Shortfall | undefined {
  const greatest = <Key>(keys: readonly Key[], sizeOf: (key: Key) => number): Key | undefined =>
    keys.filter(sizeOf).sort((a, b) => sizeOf(b) - sizeOf(a))[0];
  return (
    greatest(RATES, (rate) => gainAlone(capacity, rate)) ??
    greatest(CAUSES, (cause) => meanOf(capacity, cause)) ??
    greatest(RATES, (rate) => tidy(sum(capacity.instants.map(({ ceilings }) => ceilings[rate]))))
  );
}
