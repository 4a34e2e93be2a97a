// AssemblyScript, compiled to WebAssembly SIMD by build/assemblyScript.ts.
// `../painter.ts` lays out the memory and is the only caller.
export { setGrid, setFleet } from './state';
export { setBand } from './band';
export { stage } from './stage';
export { suitsQuickEdges } from './quickEdges';
export { paintSphereRow, paintSphereRowQuickly, paintEllipsoidRow } from './paint';
export { listRow, tallyListed, settleListed } from './listed';
export { sweepRow, readFolds } from './sweep';
