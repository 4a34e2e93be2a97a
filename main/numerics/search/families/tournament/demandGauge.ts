import { range, sum } from '../../../../../app/basics/maths';
import type { Site } from '../../../../../app/coverage/serviceArea';
import { accessRule, linkBeam, type AccessRule } from '../../../access/rule';
import { hasOwnLimits, SiteIndex } from '../../../access/siteIndex';
import { reachRad } from '../../../geography/ground';
import { graphOf } from '../../../network/graph';
import { Flow } from '../../../network/maxFlow';
import { footprintAngleRad, hasObstacles } from '../../../orbit/beam';
import { emptyPositions } from '../../../orbit/fleet';
import type { Height } from '../../../orbit/shellOrbit';
import type { Mission } from '../mission';
import type { Demand } from './demand';
import { LEVELS, NS_PER_WORK, type Flown, type Gauge } from './gauge';

/** Less than this share unserved is as good as none. */
const LEAST_UNSERVED = 2e-5;

/** This rises about in proportion to the satellites, from none to nearly all of the demand. */
const strengthOf = (unserved: number): number =>
  -Math.log(Math.min(0.999, Math.max(LEAST_UNSERVED / 4, unserved)));

const wantedStrength = (servedPct: number): number =>
  strengthOf(Math.max(LEAST_UNSERVED, 1 - servedPct / 100));

/** The last of the demand is soon served, so a surplus stands for few satellites. */
const excessOf = (logShortfall: number, wanted: number): number =>
  logShortfall / (logShortfall > 0 ? 2 : 1 + wanted);

/** Of the gap between an estimate and the full analysis, a bar moves by this share at once. */
const TRUSTED = 0.6;

/** The excess up to which designs should pass, if their estimates are as far out as this one's. A radio's may be out by a third. */
export function calibratedBar(excess: number, measuredPct: number, servedPct: number): number {
  const wanted = wantedStrength(servedPct);
  const estimated = excess * (excess > 0 ? 2 : 1 + wanted);
  const surplus = Math.log(strengthOf(1 - measuredPct / 100) / wanted);
  return excessOf(estimated + TRUSTED * surplus, wanted);
}

/** The greatest flow to the demand at some time steps. Where there are links, every satellite is taken to reach the gateways. */
export class DemandGauge implements Gauge {
  work = 0;
  /** The users, and then the gateways if a satellite must see one. */
  private readonly sites: Site[];
  private readonly index: SiteIndex;
  /** For each site for which a footprint alone does not decide. */
  private readonly rules: (AccessRule | undefined)[];

  constructor(
    private readonly demand: Demand,
    private readonly servedPct: number,
    { epoch, coverage: { earth } }: Mission,
    { radiusKm, beam }: Height,
  ) {
    this.sites = [...demand.users, ...(demand.hasLinks ? [] : demand.gateways)];
    this.index = new SiteIndex(
      this.sites,
      earth,
      this.sites.map((site) => reachRad(radiusKm + 15, linkBeam(site, beam), earth)),
    );
    this.rules = this.sites.map((site) =>
      hasOwnLimits(site) || hasObstacles(beam) || earth !== 'sphere'
        ? accessRule({ site, beam, epoch, coverage: { earth } })
        : undefined,
    );
  }

  excess(design: Flown, level: number): number {
    const { timesS, totalGbps, gateways, gatewayGbps } = this.demand;
    const count = Math.min(timesS.length, level === LEVELS - 1 ? Infinity : 2 * 4 ** level);
    const mostGbps = gateways.length ? gateways.length * gatewayGbps : Infinity;
    const served = range(count).map((at) =>
      Math.min(
        mostGbps,
        this.servedGbps(design, timesS[Math.floor(((at + 0.37) * timesS.length) / count)]),
      ),
    );
    const wanted = wantedStrength(this.servedPct);
    return excessOf(Math.log(wanted / strengthOf(1 - sum(served) / count / totalGbps)), wanted);
  }

  private servedGbps({ fleets }: Flown, timeS: number): number {
    const { sites, rules, demand } = this;
    const [users, source] = [demand.users.length, sites.length];
    const isFed = users === sites.length;
    const [ends, rooms]: number[][] = [[], []];
    const join = (from: number, to: number, gbps: number): void => {
      ends.push(from, to);
      rooms.push(gbps);
    };
    for (let gateway = users; gateway < source; gateway++)
      join(source, gateway, demand.gatewayGbps);
    let nodes = source + 1;
    for (const { count, propagate, highestRadiusKm, beam } of fleets) {
      const positions = emptyPositions(count);
      const { x, y, z } = positions;
      const leastCosine = Math.cos(footprintAngleRad(highestRadiusKm, beam));
      propagate(timeS, positions);
      let [last, own] = [-1, 0];
      this.index.forEachNear(positions, (site, k, cosine) => {
        if (rules[site] ? rules[site](x[k], y[k], z[k], timeS).spare < 0 : cosine < leastCosine)
          return;
        if (k !== last) {
          // A satellite that must see a gateway has a node for each side of its rate.
          [last, own] = [k, nodes];
          nodes += isFed ? 1 : 2;
          join(isFed ? source : own + 1, own, demand.satelliteGbps);
        }
        if (site < users) join(own, site, Infinity);
        else join(site, own + 1, Infinity);
      });
    }
    const flow = new Flow(graphOf(Int32Array.from(ends), new Uint8Array(nodes)), source);
    rooms.forEach((gbps, edge) => (flow.room[2 * edge] = Math.min(gbps, demand.totalGbps)));
    demand.users.forEach(({ demandGbps }, user) => (flow.wanted[user] = demandGbps));
    this.work +=
      (200 * rooms.length + 100 * nodes + 25 * sum(fleets.map(({ count }) => count)) + 10_000) /
      NS_PER_WORK;
    return flow.fill(range(users));
  }
}
