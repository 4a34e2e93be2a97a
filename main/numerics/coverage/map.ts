import type { CoverageMap, CoverageResult, Metric } from '../../../app/results';

/** The largest single-precision number below 100. */
const JUST_UNDER_100 = 100 - 2 ** -17;

/** One metric of a result. Where the result lacks it, as steady-state mode lacks gaps, the minimum fold. */
export function mapOf({ cells, weights, ...figures }: CoverageResult, wanted: Metric): CoverageMap {
  const metric = cells[wanted] ? wanted : 'minFold';
  const exact = cells[metric]!;
  const values = new Float32Array(exact);
  if (metric === 'availabilityPct') {
    for (let at = 0; at < exact.length; at++) {
      if (values[at] === 100 && exact[at] < 100) values[at] = JUST_UNDER_100;
    }
  }
  weights?.forEach((weight, cell) => weight || (values[cell] = NaN));
  return { ...figures, metric, values };
}
