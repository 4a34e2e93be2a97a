import { range, safeAsin, SECONDS_PER_DAY } from '../../../app/basics/maths';
import type { Site } from '../../../app/coverage/serviceArea';
import type { Design } from '../../../app/shells/shells';
import { SPARES } from '../access/constraints';
import { accessRule, type Access } from '../access/rule';
import { bisect } from '../bisect';
import { fleetsOf } from '../shells/models';
import type { Sight } from './carrier';

export interface SamplePass {
  /** Times count from its start. There are none if no pass was found. */
  sights: (Sight & { timeS: number })[];
}

interface Peak {
  sine: number;
  peakS: number;
  accessAt: (timeS: number) => Access;
}

const SATELLITES_TRIED = 24;
const STEP_S = 30;
const POINTS = 120;

/** A high pass over a site: the highest that a few of the satellites make in the first day. It ends at the band around the GSO arc, and at half a day each way. */
export function samplePass({ design, site }: { design: Design; site: Site }): SamplePass {
  const { epoch, coverage } = design;
  let best: Peak | undefined;
  for (const { count, beam, trajectoryOf } of fleetsOf(design)) {
    const rule = accessRule({ site, beam, epoch, coverage }, [
      SPARES.elevation,
      SPARES.nadir,
      SPARES.gso,
    ]);
    const tried = Math.min(count, SATELLITES_TRIED);
    for (const at of range(tried)) {
      const { ecefAt } = trajectoryOf(Math.floor((at * count) / tried));
      const accessAt = (timeS: number, { x, y, z } = ecefAt(timeS)): Access => rule(x, y, z, timeS);
      for (let timeS = 0; timeS < SECONDS_PER_DAY; timeS += STEP_S) {
        const { spare, sinElevation: sine } = accessAt(timeS);
        if (spare >= 0 && sine > (best?.sine ?? 0)) best = { sine, peakS: timeS, accessAt };
      }
    }
  }
  if (!best) return { sights: [] };
  const { peakS, accessAt } = best;
  const spareAt = (timeS: number): number => accessAt(timeS).spare || -1;
  const [riseS, setS] = [-STEP_S, STEP_S].map((stepS) => {
    for (let timeS = peakS; Math.abs(timeS - peakS) < SECONDS_PER_DAY / 2; timeS += stepS)
      if (spareAt(timeS + stepS) < 0)
        return bisect(spareAt, Math.min(timeS, timeS + stepS), Math.max(timeS, timeS + stepS));
    return peakS + (Math.sign(stepS) * SECONDS_PER_DAY) / 2;
  });
  const sights = range(POINTS + 1).map((at) => {
    const timeS = ((setS - riseS) * at) / POINTS;
    const { sinElevation, rangeKm } = accessAt(riseS + timeS);
    return { timeS, elevationRad: safeAsin(sinElevation), rangeKm };
  });
  return { sights: sights.filter(({ rangeKm }) => rangeKm > 0) };
}
