import { range } from '../../../app/integers';
import type { Chain } from '../../../app/scenario/schema';
import { TWO_PI } from '../../../app/units';
import { orbitOf } from '../constellation/designedShell';
import { parallelAt } from '../coverage/ground';
import { Distributions } from '../coverage/long-run/distributions';
import { FoldSteps } from '../coverage/long-run/foldSteps';
import { chainLattice } from '../coverage/long-run/lattice';
import { passOutlines } from '../coverage/long-run/outline';

const SAMPLES = 5000;

/** The share of the equator that a chain's northward passes alone always serve, found place by place. */
export function sweptEquatorSharePct(chain: Chain): number {
  const lattice = chainLattice(
    chain,
    range(SAMPLES).map((at) => (TWO_PI * at) / SAMPLES / chain.revolutions),
  );
  const [northward] = passOutlines(
    orbitOf(chain),
    chain.days / chain.revolutions,
    parallelAt(0, 'sphere'),
  );
  const [steps, field] = [new FoldSteps(SAMPLES), new Distributions(SAMPLES)];
  steps.addPass(northward, lattice, 1);
  steps.drainInto(field);
  return (100 * field.finish().lowest.filter((fold) => fold > 0).length) / SAMPLES;
}
