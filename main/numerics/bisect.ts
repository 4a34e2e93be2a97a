/** The root of `f` between two points at which its signs differ, to the last bit. */
export function bisect(f: (x: number) => number, low: number, high: number): number {
  const risesThroughZero = f(low) < f(high);
  for (;;) {
    const middle = (low + high) / 2;
    if (middle <= low || middle >= high) return middle;
    if (f(middle) < 0 === risesThroughZero) low = middle;
    else high = middle;
  }
}
