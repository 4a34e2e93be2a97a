import { TWO_PI } from '../../../../app/basics/maths';
import type { Layout } from './layout';
import { STEP_RAD, STEPS_PER_DEG } from './mission';
import { quickCos, quickSin } from './quickTrig';

const marks = new Uint8Array(180 * STEPS_PER_DEG + 1);

/**
 * Marks with 1 the inclinations, from `first` to `last`, at which two satellites pass within `leastRad`.
 * A pair's least half chord is linear in the inclination's cosine, so each pair marks one run.
 * The marks are valid until the next call.
 */
export function crowding(
  layout: Layout,
  first: number,
  last: number,
  leastRad: number,
): { marks: Uint8Array; pairs: number } {
  const { satellites, planes, phasing, spacingRad = TWO_PI / planes, origins } = layout;
  const [highest, lowest] = [Math.cos(first * STEP_RAD), Math.cos(last * STEP_RAD)];
  const half = leastRad / 2;
  marks.fill(0, first, last + 1);
  let pairs = 0;
  let open = first;
  for (let copy = 0; copy < origins.length && half > 0; copy++) {
    // Copies are evenly spaced, and within one, a pair is as near as its reverse.
    const lastPlane = copy || layout.spacingRad ? planes - 1 : planes >> 1;
    const leadRad = (origins[copy][1] - origins[0][1]) / 2;
    for (let plane = 0; plane <= lastPlane; plane++) {
      const halfLan = (origins[copy][0] - origins[0][0] + plane * spacingRad) / 2;
      const cosLan = quickCos(halfLan);
      const sinLan = quickSin(halfLan);
      let slot = copy || plane ? 0 : 1;
      let end = satellites / planes;
      if (first === last && end > 4) {
        // Only the slot that comes nearest need be tried.
        const meetingRad = -Math.atan((sinLan * highest) / cosLan) - leadRad;
        slot ||= Math.round(((meetingRad * satellites) / Math.PI - plane * phasing) / planes);
        end = slot + 1;
        pairs += 3;
      }
      for (; slot < end; slot++, pairs++) {
        const halfArgLat = leadRad + (Math.PI * (slot * planes + plane * phasing)) / satellites;
        // As in `leastHalfChord`.
        const level = quickSin(halfArgLat) * cosLan;
        const slope = quickCos(halfArgLat) * sinLan;
        const atFirst = level + slope * highest;
        const atLast = level + slope * lowest;
        if ((atFirst >= half && atLast >= half) || (atFirst <= -half && atLast <= -half)) continue;
        const [middle, reach] = [-level / (slope || 1e-30), half / Math.abs(slope || 1e-30)];
        const from =
          middle + reach >= highest ? first : Math.ceil(Math.acos(middle + reach) / STEP_RAD);
        const to =
          middle - reach <= lowest ? last : Math.floor(Math.acos(middle - reach) / STEP_RAD);
        marks.fill(1, from, to + 1);
        while (open <= last && marks[open]) open++;
        if (open > last) return { marks, pairs };
      }
    }
  }
  return { marks, pairs };
}
