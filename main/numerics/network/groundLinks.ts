import { toDeg, toRad } from '../../../app/basics/maths';
import { memo } from '../../../app/basics/memo';
import type { Site } from '../../../app/coverage/serviceArea';
import type { NetworkPlan } from '../../../app/network/plan';
import { SPARES } from '../access/constraints';
import { accessRule, linkBeam, type AccessRule } from '../access/rule';
import { SiteIndex } from '../access/siteIndex';
import { horizonOf, reachRad } from '../geography/ground';
import type { EcefPositions } from '../orbit/fleet';
import type { NetworkStep } from './graph';
import { sliceOf, type ShellNodes } from './satelliteNodes';

type Grounded = Pick<NetworkPlan, 'sites' | 'epoch' | 'coverage' | 'groundRangeKm'>;

const LOWEST_GROUND_KM = 6350;

/** Which satellites the sites see. */
export class GroundLinks {
  readonly places: EcefPositions;
  private readonly indexes = memo<SiteIndex>(256);
  private readonly rules: AccessRule[][] = [];

  constructor(private readonly plan: Grounded) {
    const places = plan.sites.map((site) => horizonOf(site, plan.coverage.earth).place);
    const along = (axis: 'x' | 'y' | 'z'): Float64Array =>
      Float64Array.from(places, (place) => place[axis]);
    this.places = { x: along('x'), y: along('y'), z: along('z') };
  }

  /** Visits every site that could see a satellite of a shell, were that to move by up to `driftRad`. */
  forEachNear(
    shell: ShellNodes,
    positions: EcefPositions,
    driftRad: number,
    visit: (site: number, k: number) => void,
  ): void {
    const { sites, coverage } = this.plan;
    if (!sites.length) return;
    const driftDeg = Math.ceil(toDeg(driftRad));
    const reachOf = (site: Site): number => this.reachRad(site, shell) + toRad(driftDeg);
    this.indexes(
      [shell.index, driftDeg],
      () => new SiteIndex(sites, coverage.earth, sites.map(reachOf)),
    ).forEachNear(sliceOf(positions, shell), visit);
  }

  /** Writes the length of these contacts of one shell, or Infinity where a site does not see its satellite. */
  measure(
    ends: Int32Array,
    [first, end]: number[],
    { timeS, places: { x, y, z }, lengthsKm }: NetworkStep,
    shell: ShellNodes,
  ): void {
    const { sites, epoch, coverage, groundRangeKm } = this.plan;
    // Traffic does not wait for daylight, so of the coverage settings only the Earth's shape applies.
    const rules = (this.rules[shell.index] ??= sites.map((site) =>
      accessRule(
        { site, beam: shell.beam, epoch, coverage: { earth: coverage.earth } },
        // A greatest range stands in place of the footprint.
        groundRangeKm ? [SPARES.gso, SPARES.terrain] : undefined,
      ),
    ));
    const firstSite = x.length - sites.length;
    for (let edge = first; edge < end; edge++) {
      const k = ends[2 * edge + 1];
      const { rangeKm, spare } = rules[ends[2 * edge] - firstSite](x[k], y[k], z[k], timeS);
      lengthsKm[edge] = spare >= 0 && rangeKm <= (groundRangeKm || Infinity) ? rangeKm : Infinity;
    }
  }

  private reachRad(site: Site, shell: ShellNodes): number {
    const { groundRangeKm } = this.plan;
    // A chord between two radii spans no more than it would at the lower of them.
    if (groundRangeKm) return 2 * Math.asin(Math.min(1, groundRangeKm / (2 * LOWEST_GROUND_KM)));
    return reachRad(shell.highestRadiusKm + 1, linkBeam(site, shell.beam), 'wgs84');
  }
}
