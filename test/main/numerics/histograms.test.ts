import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../app/basics/maths';
import { binOf, BINS, EDGES, Histograms, percentileOf } from '../../../main/numerics/histograms';
import { expectWithin } from '../../support/compute';
import { real } from '../../support/scenarios';

test('a value lies between the edges of its bin', () =>
  fc.assert(
    fc.property(real(-10, 41.9), (exponent) => {
      const value = Math.fround(2 ** exponent);
      expect(value).toBeGreaterThanOrEqual(EDGES[binOf(value)]);
      expect(value).toBeLessThan(EDGES[binOf(value) + 1]);
    }),
  ));

test('a percentile is within 1.6 % of the sorted list’s, and infinite among the missing', () =>
  fc.assert(
    fc.property(
      fc.array(real(-9, 10), { minLength: 1 }),
      fc.nat(3),
      real(1, 100),
      (exponents, missing, pct) => {
        const histograms = new Histograms(1);
        const values = exponents.map((exponent) => 2 ** exponent).sort((a, b) => a - b);
        for (const value of values) histograms.counts[binOf(value)]++;
        const total = values.length + missing;
        const [found, wanted] = [
          percentileOf(histograms.of(0), total, pct),
          values[Math.ceil((pct * total) / 100) - 1],
        ];
        if (wanted === undefined) expect(found).toBe(Infinity);
        else expectWithin(found / wanted, 1, 0.016);
      },
    ),
  ));

test('an even run of values fills the bins as its values do one by one', () =>
  fc.assert(
    fc.property(
      fc.nat(5000),
      fc.integer({ min: 1, max: 60 }),
      fc.nat(3000),
      (first, step, count) => {
        const [together, singly] = [new Histograms(1), new Histograms(1)];
        together.addEvenly(0, first / 1024, step / 1024, count);
        for (const at of range(count)) singly.counts[binOf((first + at * step) / 1024)]++;
        expect(together.counts).toEqual(singly.counts);
      },
    ),
    { numRuns: 30 },
  ));

test('runs of many steps and phases, whole or not, share histograms whose memory was used before', () =>
  fc.assert(
    fc.property(
      fc.array(
        fc.tuple(fc.nat(1), fc.nat(200_000), fc.constantFrom(1, 2.5, 10, 60, 997), fc.nat(300)),
        { minLength: 100, maxLength: 150 },
      ),
      fc.boolean(),
      (runs, mayDefer) => {
        const [together, singly] = [new Histograms(2), new Uint32Array(2 * BINS)];
        for (const [point, first, step, count] of runs) {
          together.addEvenly(point, first / 1024, step / 1024, count, mayDefer);
          for (const at of range(count)) singly[point * BINS + binOf((first + at * step) / 1024)]++;
        }
        together.settle();
        expect([...together.counts]).toEqual([...singly]);
        together.release();
      },
    ),
    { numRuns: 12 },
  ));
