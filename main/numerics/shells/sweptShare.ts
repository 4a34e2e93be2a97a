import { range } from '../../../app/basics/integers';
import { TWO_PI } from '../../../app/basics/units';
import type { Chain } from '../../../app/shells/chain';
import { parallelAt } from '../geography/ground';
import { Distributions } from '../passes/distributions';
import { FoldSteps } from '../passes/foldSteps';
import { passOutlines } from '../passes/outline';
import { chainLattice } from './chain';
import { orbitOf } from './patterns';

const SAMPLES = 5000;

/** Half the share of the equator that a chain always serves, found place by place. It exceeds the formula
 * for northward crossings where those and the southward ones fill each other's gaps. */
export function sweptEquatorSharePct(chain: Chain): number {
  const lattice = chainLattice(
    chain,
    range(SAMPLES).map((at) => (TWO_PI * at) / SAMPLES / chain.revolutions),
  );
  const passes = passOutlines(
    orbitOf(chain),
    chain.days / chain.revolutions,
    parallelAt(0, 'sphere'),
  );
  const [steps, field] = [new FoldSteps(SAMPLES), new Distributions(SAMPLES)];
  for (const pass of passes) steps.addPass(pass, lattice, 1);
  steps.drainInto(field);
  return (50 * field.finish().lowest.filter((fold) => fold > 0).length) / SAMPLES;
}
