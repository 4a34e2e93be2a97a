import type { AnalysisName, ResultOf } from '../../app/analyses/registry';
import type { Tick } from '../numerics/tick';
import { avoidance } from './avoidance';
import { budget } from './budget';
import { capacity } from './capacity';
import { needsCircle, ofPatterns, type Computation } from './computation';
import { cost } from './cost';
import { cycles } from './cycles';
import { delivery } from './delivery';
import { dop } from './dop';
import { failures } from './failures';
import { osculatingStudy } from './flight';
import { geometry } from './geometry';
import { keeping } from './keeping';
import { latency } from './latency';
import { launches } from './launches';
import { links } from './links';
import { loss } from './loss';
import { order } from './order';
import { outages } from './outages';
import { passes } from './passes';
import { precession } from './precession';
import { radio } from './radio';
import { gateways, reach } from './reach';
import { safety } from './safety';
import { sites } from './sites';
import { sky } from './sky';
import { stages } from './stages';
import { sunlight } from './sunlight';
import { synchronisation } from './sync';
import { year } from './year';

export const COMPUTATIONS: { [Name in AnalysisName]: Computation<ResultOf<Name>> } = {
  geometry: ofPatterns(geometry),
  cycles: ofPatterns(cycles, needsCircle('The table lists circular orbits like')),
  safety: ofPatterns(safety),
  sites,
  passes,
  sky,
  avoidance,
  dop,
  delivery,
  latency,
  reach,
  links,
  gateways,
  radio,
  budget,
  capacity,
  failures,
  outages,
  loss,
  keeping,
  sunlight,
  stages,
  order,
  launches,
  cost,
  flight: ofPatterns(osculatingStudy),
  precession: ofPatterns(precession),
  sync: ofPatterns(
    synchronisation,
    needsCircle('The curves are those of circular orbits synchronised with'),
  ),
  year,
};

/** A worker thread's part of an analysis. */
export function analysisWork(
  { name, input }: { name: AnalysisName; input: unknown },
  tick: Tick,
): unknown {
  return COMPUTATIONS[name].work!(input, tick);
}
