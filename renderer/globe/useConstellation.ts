import { useMemo } from 'react';
import type { Constellation } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { useLive, type Live } from '../state/useLive';

/** The satellites' orbits at a time, with all that stands still. A globe shows its own time, so only a failure makes it stale. */
export function useConstellation(scenario: Scenario, timeS: number): Live<Constellation> {
  const live = useLive('Propagating the satellites', 'design.motion', { scenario, timeS });
  const still = useLive('Drawing the service area', 'design.scenery', { scenario });
  const [motion, scenery, failure] = [live.data, still.data, live.failure ?? still.failure];
  const data = useMemo(() => motion && scenery && { motion, scenery }, [motion, scenery]);
  const retry = (): void => (live.failure ? live : still).retry();
  return { data, failure, isStale: Boolean(failure), retry };
}
