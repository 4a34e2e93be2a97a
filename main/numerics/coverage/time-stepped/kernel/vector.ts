// Short names for arithmetic on two doubles at once.

export function both(value: f64): v128 {
  return f64x2.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), c);
}

/** Adding this leaves the nearest integer in the low 32 bits. */
export const ROUNDER: f64 = 6755399441055744;

/**
 * Constants for `atan2`. V8 rebuilds a literal vector with three instructions at each use, and reads
 * one from memory with one.
 */
const TABLE = memory.data<f64>([
  0.198912367379658, // tan(π/16)
  0.6681786379192989, // tan(3π/16)
  0.41421356237309503, // tan(π/8)
  Math.PI / 8,
  Math.PI / 2,
  Math.PI,
  1e-300,
  1.0 / 1,
  1.0 / 3,
  1.0 / 5,
  1.0 / 7,
  1.0 / 9,
  1.0 / 11,
  1.0 / 13,
  1.0 / 15,
  1.0 / 17,
]);

function constant(index: i32): v128 {
  return v128.load64_splat(TABLE + 8 * index);
}

/** The coefficient 1 / n of the arctangent's series, for odd n. */
function oneOver(n: i32): v128 {
  return constant(7 + (n >> 1));
}

/** atan2 to about 1e-15 rad: one division brings the angle within π/16, then a Taylor series. */
export function atan2(y: v128, x: v128): v128 {
  const low = f64x2.pmin(f64x2.abs(x), f64x2.abs(y));
  const high = f64x2.pmax(f64x2.abs(x), f64x2.abs(y));
  const pastFirst = f64x2.gt(low, mul(high, constant(0)));
  const pastSecond = f64x2.gt(low, mul(high, constant(1)));
  const tangent = v128.bitselect(oneOver(1), v128.and(constant(2), pastFirst), pastSecond);
  const base = add(v128.and(constant(3), pastFirst), v128.and(constant(3), pastSecond));
  const t = f64x2.div(sub(low, mul(high, tangent)), add(mulAdd(low, tangent, high), constant(6)));
  const t2 = mul(t, t);
  const t4 = mul(t2, t2);
  let even = mulAdd(oneOver(17), t4, oneOver(13));
  let odd = mulAdd(oneOver(15), t4, oneOver(11));
  even = mulAdd(mulAdd(mulAdd(even, t4, oneOver(9)), t4, oneOver(5)), t4, oneOver(1));
  odd = mulAdd(mulAdd(odd, t4, oneOver(7)), t4, oneOver(3));
  let angle = mulAdd(sub(even, mul(odd, t2)), t, base);
  angle = v128.bitselect(sub(constant(4), angle), angle, f64x2.gt(f64x2.abs(y), f64x2.abs(x)));
  angle = v128.bitselect(sub(constant(5), angle), angle, f64x2.ne(x, f64x2.abs(x)));
  return v128.xor(angle, v128.xor(y, f64x2.abs(y)));
}

/**
 * r·cos d: how far along the ground's own direction a satellite at radius r must be to stand above
 * an elevation, on a sphere of radius `ground`.
 */
export function elevationThreshold(radius2: v128, ground: f64, sinElevation: f64): v128 {
  const cos2 = 1 - sinElevation * sinElevation;
  const root = f64x2.sqrt(f64x2.pmax(sub(radius2, both(ground * ground * cos2)), both(0)));
  return mulAdd(root, both(sinElevation), both(ground * cos2));
}

/** g·r·cos d for the edge of a nadir cone on a sphere of radius g; no limit if it misses the sphere. */
export function nadirThreshold(radius2: v128, ground2: f64, sinNadir: f64): v128 {
  const miss2 = mul(radius2, both(sinNadir * sinNadir));
  const depth2 = mul(sub(both(ground2), miss2), sub(radius2, miss2));
  const hits = f64x2.lt(miss2, both(ground2));
  return v128.bitselect(add(miss2, f64x2.sqrt(f64x2.abs(depth2))), both(-1e30), hits);
}
