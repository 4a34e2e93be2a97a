import { spareRad, type Obstacle } from '../../access/obstacle';
import kernelBytes from './kernel/index.ts?wasm';

type Exported = (...values: number[]) => number;

/** The functions of `kernel/`, which documents their arguments. */
export interface Kernel {
  memory: WebAssembly.Memory;
  setGrid: Exported;
  setFleet: Exported;
  setBand: Exported;
  stage: Exported;
  paintSphereRow: Exported;
  paintSphereRowQuickly: Exported;
  suitsQuickEdges: Exported;
  paintEllipsoidRow: Exported;
  listRow: Exported;
  tallyListed: Exported;
  settleListed: Exported;
  sweepRow: Exported;
  readFolds: Exported;
}

const PAGE_BYTES = 65_536;
const CACHE_LINE_BYTES = 64;
let instance: Kernel | undefined;
let rowBand: Obstacle;
const IMPORTS = {
  bandCells: { isBarred: (x: number, y: number, z: number) => spareRad(rowBand, x, y, z) < 0 },
};

/** Hands out the kernel's memory. A thread has one kernel, so a new arena ends the last one. */
export class Arena {
  readonly kernel: Kernel = (instance ??= new WebAssembly.Instance(
    new WebAssembly.Module(kernelBytes),
    IMPORTS,
  ).exports as unknown as Kernel);
  private used = PAGE_BYTES;

  /** The address of `bytes` with unknown content. Views made before the last call are void. */
  reserve(bytes: number): number {
    const address = this.used;
    this.used += Math.ceil(bytes / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    const missing = this.used - this.kernel.memory.buffer.byteLength;
    if (missing > 0) this.kernel.memory.grow(Math.ceil(missing / PAGE_BYTES));
    return address;
  }

  reserveZeroed(bytes: number): number {
    const address = this.reserve(bytes);
    new Uint8Array(this.kernel.memory.buffer, address, bytes).fill(0);
    return address;
  }

  /** Says which band the next row's footprints lose, and where the kernel's form of it is. */
  setBand(row?: { band: Obstacle; address: number; doubtsAt: number }): void {
    if (row) rowBand = row.band;
    this.kernel.setBand(row?.address ?? 0, row?.doubtsAt ?? 0);
  }

  ints(address: number, count: number): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, address, count);
  }

  shorts(address: number, count: number): Int16Array {
    return new Int16Array(this.kernel.memory.buffer, address, count);
  }

  doubles(address: number, count: number): Float64Array {
    return new Float64Array(this.kernel.memory.buffer, address, count);
  }
}
