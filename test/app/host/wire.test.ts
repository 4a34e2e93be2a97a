import { expect, test } from 'vitest';
import { pack, unpack } from '../../../app/host/wire';

test.each([
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
])('a typed array crosses to the page as itself: %o', (ArrayType) => {
  const values = ArrayType.of(1, 2, 300).subarray(1);
  expect(unpack(pack({ values })).values).toStrictEqual(values);
});
