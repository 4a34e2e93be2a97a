import { COLUMN_SHIFT, columns, differences } from './state';

/**
 * Rewrites the difference row so that its prefix sums are zero at night. The caller has flipped a
 * lane's top bit, which no fold reaches, at each end of that lane's night.
 */
export function darkenRow(): void {
  const end = differences + (columns << COLUMN_SHIFT);
  for (let part = 0; part < 64; part += 16) {
    let fold = i16x8.splat(0);
    let lastLit = fold;
    for (let at = differences + part; at < end; at += 64) {
      fold = i16x8.add(fold, v128.load(at));
      const lit = v128.andnot(fold, i16x8.shr_s(fold, 15));
      v128.store(at, i16x8.sub(lit, lastLit));
      lastLit = lit;
    }
  }
}
