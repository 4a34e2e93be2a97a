import { modulo, range, wrapLongitudeDeg } from '../../../app/basics/maths';
import { memo } from '../../../app/basics/memo';
import { regionWidthDeg, type Cell, type GroundPoint } from '../../../app/coverage/grid';
import { hasParts, serviceSitesOf } from '../../../app/coverage/serviceArea';
import { WHOLE_GLOBE, type CoverageSettings } from '../../../app/coverage/settings';
import { polygonsOf } from './mask';
import { settlementsOf } from './people';
import {
  boundsOf,
  clipped,
  edgesOf,
  encloses,
  type Box,
  type Edge,
  type Polygon,
  type Ring,
} from './polygons';

/** The service area within a box, seen `shiftDeg` to the east: the edges that cross it, or none if it fills it. */
export interface Piece {
  shiftDeg: number;
  edges: Edge[];
}

export type Span = [southDeg: number, northDeg: number];

const ROUNDING_DEG = 1e-9;

/** Every point of the service area, with no grid. One weighted by people is where they live. */
export class AreaShape {
  readonly region: Box;
  private readonly polygons: { polygon: Polygon; bounds: Box }[] = [];
  private readonly edges: Edge[];
  private readonly bands: Span[] = [];
  private spans?: Span[];
  private samples?: GroundPoint[];

  constructor(settings: CoverageSettings) {
    const sites = serviceSitesOf(settings);
    const region = sites ? WHOLE_GLOBE : settings.region;
    const { southDeg: south, northDeg: north, westDeg: west } = region;
    const east = west + regionWidthDeg(region);
    this.region = { south, north, west, east };
    const { target = {} } = settings;
    if (sites || target.weight === 'population') {
      this.edges = (sites ?? settlementsOf(target, settings)).map(({ lonDeg, latDeg }) => {
        const lon = west + modulo(lonDeg - west, 360);
        return [lon, latDeg, lon, latDeg];
      });
      return;
    }
    const given = hasParts(target) ? (target.bands ?? []) : [{ southDeg: -91, northDeg: 91 }];
    this.bands = given
      .map(({ southDeg, northDeg }): Span => [Math.max(south, southDeg), Math.min(north, northDeg)])
      .filter(([low, high]) => low <= high);
    // Their ends lie outside the region, so that they add no edges to it.
    const bands = given.map(({ southDeg, northDeg }): Polygon => [
      [
        [west - 1, southDeg],
        [east + 1, southDeg],
        [east + 1, northDeg],
        [west - 1, northDeg],
      ],
    ]);
    const turned = polygonsOf(target).flatMap((polygon) => {
      const bounds = boundsOf(polygon[0]);
      return [-720, -360, 0, 360, 720]
        .filter((turn) => bounds.west + turn <= east && bounds.east + turn >= west)
        .map((turn) => polygon.map((ring): Ring => ring.map(([lon, lat]) => [lon + turn, lat])));
    });
    this.polygons = [...bands, ...turned].map((polygon) => ({
      polygon,
      bounds: boundsOf(polygon[0]),
    }));
    this.edges = this.polygons
      .flatMap(({ polygon }) => polygon.flatMap(edgesOf))
      .map((edge) => clipped(edge, this.region))
      .filter((edge) => edge !== undefined);
  }

  /** The service area folded onto one box of this width, for coverage that repeats so. */
  folded(periodDeg = 360): { box: Box; pieces: Piece[] } {
    const { west, east } = this.region;
    const box = { ...this.region, east: Math.min(east, west + periodDeg) };
    const copies = range(Math.ceil((east - west) / periodDeg - ROUNDING_DEG));
    const pieces = copies.flatMap(
      (copy) => this.cut({ shiftDeg: copy * periodDeg, edges: this.edges }, box) ?? [],
    );
    return { box, pieces };
  }

  /** What remains of the pieces in a smaller box. One that fills it makes the others needless. */
  within(pieces: Piece[], box: Box): Piece[] {
    const kept: Piece[] = [];
    for (const piece of pieces) {
      const isInRegion = box.west + piece.shiftDeg <= this.region.east;
      const part = piece.edges.length ? this.cut(piece, box) : isInRegion ? piece : undefined;
      if (part && !part.edges.length && box.east + part.shiftDeg <= this.region.east + ROUNDING_DEG)
        return [part];
      if (part) kept.push(part);
    }
    return kept;
  }

  /** A point of the piece, in the box's own longitudes. */
  pointOf({ shiftDeg, edges }: Piece, box: Box): GroundPoint {
    const { south, north, west, east } = this.shifted(box, shiftDeg);
    const [lon, lat, toLon, toLat] = edges[edges.length >> 1] ?? [west, south, east, north];
    return { latDeg: (lat + toLat) / 2, lonDeg: (lon + toLon) / 2 - shiftDeg };
  }

  /** The points of the service area that a cell stands for, or none if its centre is one of them. */
  standingFor({ row, column }: Cell, cellDeg: number): GroundPoint[] {
    const lat = this.region.south + (row + 0.5) * cellDeg;
    const lon = this.region.west + (column + 0.5) * cellDeg;
    const within = (deg: number): Piece | undefined =>
      this.cut(
        { shiftDeg: 0, edges: this.edges },
        { south: lat - deg, north: lat + deg, west: lon - deg, east: lon + deg },
      );
    if (within(ROUNDING_DEG)) return [];
    // An island may be judged by a cell beside its own.
    const { edges = [] } = within(cellDeg / 2) ?? within(1.5 * cellDeg) ?? {};
    return edges.map(([lonDeg, latDeg]) => ({ latDeg, lonDeg: wrapLongitudeDeg(lonDeg) }));
  }

  /** Points of the service area: a few hundred on its edges, and some inside. Longitudes rise from the region's west. */
  points(): GroundPoint[] {
    if (this.samples) return this.samples;
    const stride = Math.ceil(this.edges.length / 300);
    const corners = this.edges
      .filter((_, at) => at % stride === 0)
      .map(([lonDeg, latDeg]) => ({ latDeg, lonDeg }));
    const inside = this.slices(12, 12).map(({ box, piece }) => this.pointOf(piece, box));
    const { west, east } = this.region;
    const ends = this.bands
      .flat()
      .flatMap((latDeg) => [west, east].map((lonDeg) => ({ latDeg, lonDeg })));
    return (this.samples = [...ends, ...corners, ...inside]);
  }

  /** Ranges of latitude, south to north, each of which the service area reaches throughout. */
  latitudeSpans(): Span[] {
    if (this.spans) return this.spans;
    const spans = [
      ...this.bands,
      ...this.edges.map(([, lat, , toLat]): Span => [Math.min(lat, toLat), Math.max(lat, toLat)]),
      ...this.slices(64, 1).flatMap(({ box, piece }): Span[] =>
        piece.edges.length ? [] : [[box.south, box.north]],
      ),
    ].sort(([a], [b]) => a - b);
    const merged: Span[] = [];
    for (const [south, north] of spans) {
      const last = merged.at(-1);
      if (last && south <= last[1] + ROUNDING_DEG) last[1] = Math.max(last[1], north);
      else merged.push([south, north]);
    }
    return (this.spans = merged);
  }

  private slices(rows: number, columns: number): { box: Box; piece: Piece }[] {
    const { south, north, west, east } = this.region;
    const [high, wide] = [(north - south) / rows, (east - west) / columns];
    return range(rows * columns).flatMap((at) => {
      const bottom = south + Math.floor(at / columns) * high;
      const left = west + (at % columns) * wide;
      const box = { south: bottom, north: bottom + high, west: left, east: left + wide };
      const piece = this.cut({ shiftDeg: 0, edges: this.edges }, box);
      return piece ? [{ box, piece }] : [];
    });
  }

  private shifted({ south, north, west, east }: Box, shiftDeg: number): Box {
    return {
      south,
      north,
      west: west + shiftDeg,
      east: Math.min(this.region.east, east + shiftDeg),
    };
  }

  private cut({ shiftDeg, edges }: Piece, unshifted: Box): Piece | undefined {
    const box = this.shifted(unshifted, shiftDeg);
    if (box.east < box.west) return undefined;
    const crossing: Edge[] = [];
    for (const edge of edges) {
      const part = clipped(edge, box);
      if (part) crossing.push(part);
    }
    // With no edge in it, the box is wholly inside or wholly outside.
    const [lon, lat] = [(box.west + box.east) / 2, (box.south + box.north) / 2];
    const isInside = ({ polygon, bounds }: { polygon: Polygon; bounds: Box }): boolean =>
      lat >= bounds.south &&
      lat <= bounds.north &&
      lon >= bounds.west &&
      lon <= bounds.east &&
      encloses(polygon, lon, lat);
    return crossing.length || this.polygons.some(isInside)
      ? { shiftDeg, edges: crossing }
      : undefined;
  }
}

const known = memo<AreaShape>(4);

export function areaShapeOf(settings: CoverageSettings): AreaShape {
  return known([settings.region, settings.target, settings.gridDeg], () => new AreaShape(settings));
}
