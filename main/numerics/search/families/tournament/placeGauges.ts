// Gauges of what a share of the places must have for a share of the time.
import {
  clamp,
  groupedBy,
  range,
  SECONDS_PER_YEAR,
  sum,
  toDeg,
  toRad,
} from '../../../../../app/basics/maths';
import { gridOf, rowLatitudeDeg } from '../../../../../app/coverage/grid';
import { serviceSitesOf } from '../../../../../app/coverage/serviceArea';
import { asTimeStepped, type CoverageSettings } from '../../../../../app/coverage/settings';
import type { Guide } from '../../../../../app/requirements/guides';
import { servedRuns, type Ring, type RunVisit } from '../../../access/rings';
import { rowWeightsOf } from '../../../geography/ground';
import { weightsOf } from '../../../geography/serviceArea';
import { Normals } from '../../../navigation/normals';
import { elevationForFootprintRad, footprintAngleRad } from '../../../orbit/beam';
import type { Fleet } from '../../../orbit/fleet';
import type { Mission } from '../mission';
import { spread } from '../samplePoints';
import { NS_PER_WORK, type Flown, type Gauge } from './gauge';

/** A prime, so that it falls in with no pattern's planes. */
const LONGITUDES = 31;
const FIRST_TIMES = 4;
const [FEWEST_LATITUDES, MOST_LATITUDES] = [4, 28];

interface Latitude {
  latDeg: number;
  weight: number;
}

/** Drifting shells serve every longitude and both hemispheres alike, so some distances from the equator stand for the service area. */
function latitudesOf(settings: CoverageSettings, footprintRad: number): Latitude[] {
  const [grid, cells] = [gridOf(settings), weightsOf(settings)];
  const all =
    serviceSitesOf(settings)?.map(({ latDeg }) => ({ latDeg: Math.abs(latDeg), weight: 1 })) ??
    rowWeightsOf(grid, settings.earth)
      .map((areaWeight, row) => ({
        latDeg: Math.abs(rowLatitudeDeg(grid, row)),
        weight: cells
          ? cells.subarray(row * grid.columns, (row + 1) * grid.columns).reduce((a, b) => a + b)
          : areaWeight,
      }))
      .filter(({ weight }) => weight > 0);
  const rising = all.sort((a, b) => a.latDeg - b.latDeg);
  const [lowDeg, highDeg] = [rising[0].latDeg, rising.at(-1).latDeg];
  const count = clamp(
    Math.ceil((7 * (highDeg - lowDeg)) / toDeg(footprintRad)),
    FEWEST_LATITUDES,
    MOST_LATITUDES,
  );
  const bins = groupedBy(rising, ({ latDeg }) =>
    Math.round(((count - 1) * (latDeg - lowDeg)) / (highDeg - lowDeg) || 0),
  );
  return bins.map((own, at) => ({
    latDeg: at === bins.length - 1 ? highDeg : own[at ? own.length >> 1 : 0].latDeg,
    weight: sum(own.map(({ weight }) => weight)),
  }));
}

/** How one time step is measured at every point. A ratio of 1 or less meets the guide. */
interface Meter {
  /** A ratio is cut off here. */
  cap: number;
  /** How the count of satellites answers to the ratio, in logarithms. */
  slope: number;
  /** The fleet as it is to be looked for, and what to do with what it serves. */
  watch(fleet: Fleet): { fleet: Fleet; visit: RunVisit };
  /** Writes each point's ratio, and starts afresh. */
  read(into: Float32Array): void;
}

/** A satellite this much beyond its footprint still shows how near a miss was. */
const REACH = 1.4;

/** The squared distance to the nth nearest satellite, in footprints. */
function foldMeter(points: number, fold: number): Meter {
  const cap = REACH ** 2;
  const nearest = new Float32Array(points * fold).fill(cap);
  return {
    cap,
    slope: 1,
    watch(fleet) {
      const { highestRadiusKm, beam } = fleet;
      const footprintRad = footprintAngleRad(highestRadiusKm, beam);
      const scale = 1 / (1 - Math.cos(footprintRad));
      // Below the horizon the access rule's angles still rise with distance, so a negative mask widens any footprint.
      const minElevationRad = elevationForFootprintRad(
        highestRadiusKm,
        Math.min(REACH * footprintRad, toRad(120)),
      );
      const visit: RunVisit = (ring, first, last, { x, y, z }, k) => {
        const inverse = 1 / (ring.groundKm * Math.sqrt(x[k] * x[k] + y[k] * y[k] + z[k] * z[k]));
        for (let at = first; at <= last; at++) {
          const cosine =
            ((x[k] * ring.cosLons[at] + y[k] * ring.sinLons[at]) * ring.fromAxisKm +
              z[k] * ring.aboveEquatorKm) *
            inverse;
          const ratio = (1 - cosine) * scale;
          const own = (ring.firstPoint + at) * fold;
          let place = own + fold - 1;
          if (ratio >= nearest[place]) continue;
          for (; place > own && nearest[place - 1] > ratio; place--)
            nearest[place] = nearest[place - 1];
          nearest[place] = ratio;
        }
      };
      return {
        fleet: { ...fleet, beam: { ...beam, nadirAngleRad: Math.PI / 2, minElevationRad } },
        visit,
      };
    },
    read(into) {
      for (let point = 0; point < points; point++) into[point] = nearest[point * fold + fold - 1];
      nearest.fill(cap);
    },
  };
}

function dopMeter(points: number, mostPdop: number): Meter {
  const [normals, cap] = [new Normals(points), 25];
  return {
    cap,
    slope: 0.35,
    watch: (fleet) => ({ fleet, visit: normals.add }),
    read(into) {
      for (let point = 0; point < points; point++)
        into[point] = normals.solve(point)
          ? Math.min(cap, normals.squares[1] / mostPdop ** 2)
          : cap;
      normals.reset();
    },
  };
}

/** Ratios are counted in this many even bins up to the cap, of their square roots. */
const BINS = 512;

export class PlaceGauge implements Gauge {
  work = 0;
  private readonly latitudes: Latitude[];
  private readonly rings: Ring[];
  private readonly meter: Meter;

  constructor(
    private readonly guide: Extract<Guide, { kind: 'fold' | 'dop' }>,
    private readonly mission: Mission,
    footprintRad: number,
  ) {
    this.latitudes = latitudesOf(guide.settings, footprintRad);
    this.rings = this.latitudes.map(({ latDeg }, at) => ({
      first: { latDeg, lonDeg: 360 * spread(at, 0) },
      stepDeg: 360 / LONGITUDES,
      count: LONGITUDES,
    }));
    const points = LONGITUDES * this.rings.length;
    this.meter =
      guide.kind === 'dop' ? dopMeter(points, guide.mostPdop) : foldMeter(points, guide.fold);
  }

  excess(design: Flown, level: number): number {
    const excesses = this.excessesOf(design, level);
    const { latitudes } = this;
    let excusable = (sum(latitudes.map(({ weight }) => weight)) * (100 - this.guide.areaPct)) / 100;
    const worstFirst = range(latitudes.length).sort((a, b) => excesses[b] - excesses[a]);
    const place = worstFirst.findIndex((at) => (excusable -= latitudes[at].weight) < 0);
    // The next worst take a share, so that mending any of them counts.
    const [deciding, next = deciding, third = next] = worstFirst
      .slice(place)
      .map((at) => excesses[at]);
    return 0.8 * deciding + 0.12 * next + 0.08 * third;
  }

  /** The share of the service area that falls short, blurred so that a near miss counts. */
  shortShare(design: Flown, level: number): number {
    const blur = 0.04 / 2 ** level;
    const shorts = this.excessesOf(design, level).map(
      (excess) => 1 / (1 + Math.exp(-excess / blur)) + excess / 100,
    );
    return (
      sum(this.latitudes.map(({ weight }, at) => weight * shorts[at])) /
      sum(this.latitudes.map(({ weight }) => weight))
    );
  }

  private excessesOf({ shells, fleets }: Flown, level: number): number[] {
    const { guide, meter, rings } = this;
    const coverage = { ...guide.settings, minSunElevationDeg: undefined };
    const design = { shells, epoch: this.mission.epoch, coverage };
    let pairs = 0;
    const finders = fleets.map((given) => {
      const { fleet, visit } = meter.watch(given);
      return servedRuns(fleet, design, rings, (ring, first, last, positions, k) => {
        pairs += 4 + last - first;
        visit(ring, first, last, positions, k);
      });
    });
    const isSteady = guide.kind === 'fold' && coverage.mode === 'long-run';
    const spanS = isSteady ? 10 * SECONDS_PER_YEAR : asTimeStepped(coverage).durationS;
    const times = FIRST_TIMES * 4 ** level;
    const [ratios, counts] = [
      new Float32Array(LONGITUDES * rings.length),
      new Int32Array((BINS + 1) * rings.length),
    ];
    const perRoot = BINS / Math.sqrt(meter.cap);
    for (let at = 0; at < times; at++) {
      for (const find of finders) find((spanS * (at + spread(at * at, 1))) / times);
      meter.read(ratios);
      for (let point = 0; point < ratios.length; point++)
        counts[
          ((point / LONGITUDES) | 0) * (BINS + 1) +
            ((Math.sqrt(ratios[point]) * perRoot + 1e-3) | 0)
        ]++;
    }
    const satellites = sum(fleets.map(({ count }) => count));
    this.work +=
      (18 * pairs +
        times * (45 * satellites + 25 * ratios.length) +
        9000 * rings.length * fleets.length) /
      NS_PER_WORK;
    const samples = times * LONGITUDES;
    return rings.map((_, ring) => {
      const own = counts.subarray(ring * (BINS + 1), (ring + 1) * (BINS + 1));
      let [bin, excusable] = [BINS, Math.max(0.5, samples * (1 - guide.timePct / 100))];
      for (; bin > 0 && own[bin] <= excusable; bin--) excusable -= own[bin];
      // Past the cap, only the share of the time says how far off a design is.
      if (bin === BINS) return meter.slope * Math.log(meter.cap) + (own[bin] - excusable) / samples;
      return 2 * meter.slope * Math.log((bin + 1 - excusable / (own[bin] || samples)) / perRoot);
    });
  }
}
