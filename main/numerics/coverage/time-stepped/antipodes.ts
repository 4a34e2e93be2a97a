// Where every satellite has a twin half an orbit on, each point sees just what its antipode does, so one hemisphere gives the other.
import { modulo, TWO_PI } from '../../../../app/basics/maths';
import type { Grid } from '../../../../app/coverage/grid';
import type { Metric } from '../../../../app/results';
import type { DesignedShell } from '../../../../app/shells/kinds';
import { activeEntries, type Design } from '../../../../app/shells/shells';
import { placementOf, resolvedPatterns } from '../../shells/patterns';
import type { BandCoverage, CoverageBuilder } from '../figures';

/** Slots are told apart to this part of a turn, which is under a metre. */
const PARTS_OF_A_TURN = 2 ** 26;

function hasTwins(shell: DesignedShell): boolean {
  const { lanRad, argLatRad } = placementOf(shell);
  const partOf = (rad: number): number =>
    modulo(Math.round((rad / TWO_PI) * PARTS_OF_A_TURN), PARTS_OF_A_TURN);
  const keysAt = (onRad: number): number[] =>
    Array.from(lanRad, (node, k) => partOf(node) * PARTS_OF_A_TURN + partOf(argLatRad[k] + onRad));
  const slots = new Set(keysAt(0));
  return slots.size === lanRad.length && keysAt(Math.PI).every((key) => slots.has(key));
}

function holdsAntipodes({ southDeg, cellDeg, rows, columns }: Grid): boolean {
  const offDeg = Math.abs(2 * southDeg + rows * cellDeg) + Math.abs(columns * cellDeg - 360);
  return offDeg < 1e-9 && rows % 2 === 0 && columns % 2 === 0;
}

/** An ellipse, J3 and daylight each differ between the hemispheres, and so may the weights of failures. */
export function isAntipodal(design: Design, grid: Grid): boolean {
  const { orbits, minSunElevationDeg, failedPct } = design.coverage;
  if (orbits === 'osculating' || (minSunElevationDeg ?? failedPct) !== undefined) return false;
  if (!holdsAntipodes(grid)) return false;
  const patterns = resolvedPatterns(design);
  return (
    patterns.length === activeEntries(design.shells).length &&
    patterns.every(({ shell }) => !shell.eccentricity && hasTwins(shell))
  );
}

/** The band opposite a finished one, in the builder's own cells. */
export function oppositeOf(band: BandCoverage, builder: CoverageBuilder): BandCoverage {
  const [{ columns }, rows] = [builder.grid, band.timeByFold.length];
  const firstRow = builder.grid.rows - band.firstRow - rows;
  const cells = builder.cellsOf({ firstRow, rows });
  for (const metric of Object.keys(cells) as Metric[]) {
    for (let row = 0; row < rows; row++) {
      const own = band.cells[metric]!.subarray(row * columns, (row + 1) * columns);
      const to = (rows - 1 - row) * columns;
      cells[metric]!.set(own.subarray(columns / 2), to);
      cells[metric]!.set(own.subarray(0, columns / 2), to + columns / 2);
    }
  }
  return { firstRow, cells, timeByFold: [...band.timeByFold].reverse() };
}
