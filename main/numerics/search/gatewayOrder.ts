import { clamp, range, SECONDS_PER_DAY } from '../../../app/basics/maths';
import type { Site } from '../../../app/coverage/serviceArea';
import { satelliteCount, type Design } from '../../../app/shells/shells';
import { serviceFinder } from '../access/siteIndex';
import { fleetsOf } from '../shells/models';
import type { Tick } from '../tick';

export interface OrderRequest {
  design: Design;
  /** Places of the service, which each count alike. */
  places: Omit<Site, 'name'>[];
  candidates: Site[];
  /** How long a satellite may wait for a contact. */
  waitS: number;
}

/** Satellites × time steps. */
const WORK = 6e5;
/** What is reached already still counts this much, so that later gateways add capacity where it is used. */
const FADING = 0.1;

/** The candidates, each next one being that which reaches most of the satellites in service that the earlier ones do not. */
export function gatewayOrder(
  { design, places, candidates, waitS }: OrderRequest,
  tick: Tick,
): number[] {
  const satellites = satelliteCount(design);
  const steps = clamp(Math.floor(WORK / satellites), 24, 2880);
  const stepS = waitS ? 60 : SECONDS_PER_DAY / steps;
  const weights = new Float64Array(satellites * steps);
  const reaches = candidates.map(() => new Uint8Array(weights.length));
  let first = 0;
  for (const fleet of fleetsOf(design)) {
    const [serving, seeing] = [places, candidates].map((sites) =>
      serviceFinder(fleet, sites, design),
    );
    for (let step = 0; step < steps; step++) {
      tick(step / steps);
      serving(step * stepS, (_, k) => weights[(first + k) * steps + step]++);
      seeing(step * stepS, (site, k) => {
        const own = (first + k) * steps;
        reaches[site].fill(1, own + Math.max(0, step - Math.floor(waitS / stepS)), own + step + 1);
      });
    }
    first += fleet.count;
  }
  const used = range(weights.length).filter((at) => weights[at]);
  const [open, order] = [new Set(candidates.keys()), [] as number[]];
  while (open.size) {
    const gains = [...open].map((site) => [
      site,
      used.reduce((gain, at) => gain + reaches[site][at] * weights[at], 0),
    ]);
    const [best] = gains.reduce((a, b) => (b[1] > a[1] ? b : a));
    for (const at of used) if (reaches[best][at]) weights[at] *= FADING;
    open.delete(best);
    order.push(best);
  }
  return order;
}
