import { toDeg, toRad } from '../../../app/basics/units';
import type { Site } from '../../../app/coverage/serviceArea';
import type { NetworkPlan } from '../../../app/network/plan';
import { GATEWAY_MASK_DEG } from '../../../app/network/settings';
import { SiteIndex } from '../access/siteIndex';
import { heightKmOf, parallelAt, reachRad } from '../geography/ground';
import { beamLimits } from '../orbit/beam';
import { emptyPositions, type EcefPositions } from '../orbit/fleet';
import { sliceOf, type ShellNodes } from './satelliteNodes';

type Grounded = Pick<NetworkPlan, 'sites' | 'coverage' | 'groundRangeKm'>;

/** Which satellites the sites see. A gateway sees by its own mask, and a user by the shell's beam too. */
export class GroundLinks {
  readonly places: EcefPositions;
  /** For each site: its vertical, and the sine of its mask. */
  private readonly horizons: Float64Array;
  private readonly indexes = new Map<string, SiteIndex>();

  constructor(private readonly plan: Grounded) {
    const { sites, coverage } = plan;
    this.places = emptyPositions(sites.length);
    this.horizons = new Float64Array(4 * sites.length);
    sites.forEach((site, at) => {
      const { cosLat, sinLat, fromAxisKm, aboveEquatorKm } = parallelAt(
        site.latDeg,
        coverage.earth,
        heightKmOf(site),
      );
      const [cosLon, sinLon] = [Math.cos(toRad(site.lonDeg)), Math.sin(toRad(site.lonDeg))];
      this.places.x[at] = fromAxisKm * cosLon;
      this.places.y[at] = fromAxisKm * sinLon;
      this.places.z[at] = aboveEquatorKm;
      this.horizons.set(
        [cosLat * cosLon, cosLat * sinLon, sinLat, Math.sin(toRad(maskDegOf(site)))],
        4 * at,
      );
    });
  }

  /** Visits every site that could see a satellite of a shell, were that to move by up to `driftRad`. */
  forEachNear(
    shell: ShellNodes,
    positions: EcefPositions,
    driftRad: number,
    visit: (site: number, k: number) => void,
  ): void {
    if (!this.plan.sites.length) return;
    const driftDeg = Math.ceil(toDeg(driftRad));
    const key = `${shell.index} ${driftDeg}`;
    if (!this.indexes.has(key)) {
      const { sites, coverage } = this.plan;
      this.indexes.set(
        key,
        new SiteIndex(
          sites,
          coverage.earth,
          sites.map((site) => this.reachRad(site, shell) + toRad(driftDeg)),
        ),
      );
    }
    this.indexes.get(key)!.forEachNear(sliceOf(positions, shell), visit);
  }

  /** Writes the length of these contacts of one shell, or Infinity where a site does not see its satellite. */
  measure(
    ends: Int32Array,
    [first, end]: number[],
    { x, y, z }: EcefPositions,
    { beam }: ShellNodes,
    lengthsKm: Float64Array,
  ): void {
    const {
      horizons,
      plan: { sites, groundRangeKm },
    } = this;
    const firstSite = x.length - sites.length;
    const [sinBeam, cosNadir] = [Math.sin(beam.minElevationRad), Math.cos(beam.nadirAngleRad)];
    for (let edge = first; edge < end; edge++) {
      const node = ends[2 * edge];
      const k = ends[2 * edge + 1];
      const own = 4 * (node - firstSite);
      const dx = x[k] - x[node];
      const dy = y[k] - y[node];
      const dz = z[k] - z[node];
      const km = Math.sqrt(dx * dx + dy * dy + dz * dz);
      const upKm = dx * horizons[own] + dy * horizons[own + 1] + dz * horizons[own + 2];
      const isSeen = groundRangeKm
        ? km <= groundRangeKm
        : upKm >= km * horizons[own + 3] &&
          (sites[node - firstSite].gateway ||
            (upKm >= km * sinBeam &&
              dx * x[k] + dy * y[k] + dz * z[k] >=
                cosNadir * km * Math.sqrt(x[k] * x[k] + y[k] * y[k] + z[k] * z[k])));
      lengthsKm[edge] = isSeen ? km : Infinity;
    }
  }

  private reachRad(site: Site, { beam, highestRadiusKm }: ShellNodes): number {
    const { groundRangeKm } = this.plan;
    // A chord between two radii spans no more than it would at the lower of them.
    if (groundRangeKm) return 2 * Math.asin(Math.min(1, groundRangeKm / (2 * LOWEST_GROUND_KM)));
    const own = site.gateway ? beamLimits({ minElevationDeg: maskDegOf(site) }) : beam;
    return reachRad(highestRadiusKm + 1, own, 'wgs84');
  }
}

const LOWEST_GROUND_KM = 6350;

function maskDegOf({ minElevationDeg, gateway }: Site): number {
  return minElevationDeg ?? (gateway ? GATEWAY_MASK_DEG : 0);
}
