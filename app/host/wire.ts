import { decode, decodeMultiStream, encode, ExtensionCodec } from '@msgpack/msgpack';
import type { Outcome } from '../basics/errors';

/** The browser host answers a call with any number of progress frames and then one outcome. */
export type Frame = { done: number } | Outcome<unknown>;

const extensionCodec = new ExtensionCodec();
// A typed array that is not here would arrive as its bytes. New ones go last, as a place is a code.
const ARRAY_TYPES = [
  Float32Array,
  Float64Array,
  Int32Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int8Array,
];
ARRAY_TYPES.forEach((ArrayType, type) =>
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof ArrayType
        ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
        : null,
    // The copy is aligned, which a view into the message may not be.
    decode: (bytes) => new ArrayType(new Uint8Array(bytes).buffer),
  }),
);

/** MessagePack that keeps typed arrays. */
export function pack(value: unknown): Uint8Array<ArrayBuffer> {
  return encode(value, { extensionCodec, ignoreUndefined: true });
}

export function unpack(bytes: Uint8Array): unknown {
  return decode(bytes, { extensionCodec });
}

export function unpackFrames(stream: ReadableStream<Uint8Array>): AsyncIterable<Frame> {
  return decodeMultiStream(stream, { extensionCodec }) as AsyncIterable<Frame>;
}
