import { clamp, modulo, safeAcos, toDeg, toRad } from '../../../../app/basics/maths';
import type { Grid } from '../../../../app/coverage/grid';
import type { Parallel } from '../../geography/ground';
import { subSolarAt } from '../../geography/sun';

/** Finds the columns whose centres have too little daylight, for each time step of a batch. */
export class Nights {
  private readonly epochMs: number;
  private readonly leastSine: number;
  private suns: Record<'sinLat' | 'cosLat' | 'lonDeg', number>[] = [];
  private readonly ends = new Int32Array(4);

  constructor(
    private readonly grid: Grid,
    epoch: string,
    minSunElevationDeg: number,
  ) {
    this.epochMs = Date.parse(epoch);
    this.leastSine = Math.sin(toRad(minSunElevationDeg));
  }

  stage(timesS: number[]): void {
    this.suns = timesS.map((timeS) => {
      const { latRad, lonRad } = subSolarAt(this.epochMs + 1000 * timeS);
      return { sinLat: Math.sin(latRad), cosLat: Math.cos(latRad), lonDeg: toDeg(lonRad) };
    });
  }

  /** The first column and the end of two runs, either of which may be empty. Valid until the next call. */
  on({ cosLat, sinLat }: Parallel, lane: number): Int32Array {
    const { ends } = this;
    const sun = this.suns[lane];
    // How far to each side of the Sun's meridian the Sun is high enough.
    const halfDeg = toDeg(safeAcos((this.leastSine - sinLat * sun.sinLat) / (cosLat * sun.cosLat)));
    if (!halfDeg) return ends.fill(0).fill(this.grid.columns, 3);
    const duskDeg = modulo(sun.lonDeg + halfDeg - this.grid.westDeg, 360);
    ends[0] = this.columnFrom(duskDeg - 360);
    ends[1] = this.columnFrom(duskDeg - 360 + 360 - 2 * halfDeg);
    ends[2] = this.columnFrom(duskDeg);
    ends[3] = this.columnFrom(duskDeg + 360 - 2 * halfDeg);
    return ends;
  }

  private columnFrom(eastDeg: number): number {
    return clamp(Math.ceil(eastDeg / this.grid.cellDeg - 0.5), 0, this.grid.columns);
  }
}
