import { toDeg } from '../../../../app/basics/maths';
import { gridOf } from '../../../../app/coverage/grid';
import type { ShellSnapshot, Snapshot } from '../../../../app/results';
import type { Design } from '../../../../app/shells/shells';
import { splitIntoBands } from '../../geography/ground';
import { footprintAngleRad } from '../../orbit/beam';
import { emptyPositions, type Fleet } from '../../orbit/fleet';
import { fleetsOf } from '../../shells/models';
import type { Tick } from '../../tick';
import { Painter } from './painter';

const MOST_CELLS_PER_BAND = 1_000_000;

function footprintsOf(fleet: Fleet, timeS: number): ShellSnapshot {
  const { x, y, z } = emptyPositions(fleet.count);
  fleet.propagate(timeS, { x, y, z });
  const footprints = new Float32Array(3 * fleet.count);
  for (let k = 0; k < fleet.count; k++) {
    const radiusKm = Math.sqrt(x[k] ** 2 + y[k] ** 2 + z[k] ** 2);
    footprints[3 * k] = toDeg(Math.atan2(y[k], x[k]));
    footprints[3 * k + 1] = toDeg(Math.asin(z[k] / radiusKm));
    footprints[3 * k + 2] = toDeg(footprintAngleRad(radiusKm, fleet.beam));
  }
  return { index: fleet.shellIndex, footprints };
}

export function snapshot(
  { design, timeS }: { design: Design; timeS: number },
  tick: Tick,
): Snapshot {
  const grid = gridOf(design.coverage);
  const fleets = fleetsOf(design);
  const values = new Float32Array(grid.rows * grid.columns);
  for (const band of splitIntoBands(grid.rows, MOST_CELLS_PER_BAND / grid.columns)) {
    const painter = new Painter(fleets, grid, band, design, 1);
    painter.stage([timeS]);
    for (let row = 0; row < band.rows; row++) {
      tick((band.firstRow + row) / grid.rows);
      values.set(painter.foldsOfRow(row), (band.firstRow + row) * grid.columns);
    }
  }
  return { grid, values, timeS, shells: fleets.map((fleet) => footprintsOf(fleet, timeS)) };
}
