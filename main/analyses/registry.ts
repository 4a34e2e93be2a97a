import type { AnalysisName, ResultOf } from '../../app/analyses/registry';
import type { Tick } from '../numerics/tick';
import { ofPatterns, type Computation } from './computation';
import { cycles } from './cycles';
import { geometry } from './geometry';
import { precession } from './precession';
import { safety } from './safety';
import { sites } from './sites';
import { stages } from './stages';
import { synchronisation } from './sync';
import { year } from './year';

export const COMPUTATIONS: { [Name in AnalysisName]: Computation<ResultOf<Name>> } = {
  geometry: ofPatterns(geometry),
  cycles: ofPatterns(cycles),
  safety: ofPatterns(safety),
  stages,
  sites,
  precession: ofPatterns(precession),
  sync: ofPatterns(synchronisation),
  year,
};

/** A worker thread's part of an analysis. */
export function analysisWork(
  { name, input }: { name: AnalysisName; input: unknown },
  tick: Tick,
): unknown {
  return COMPUTATIONS[name].work!(input, tick);
}
