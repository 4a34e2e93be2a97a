import { useEffect, useState } from 'react';

const REST_MS = 250;

/** A value once it has stopped changing. The first one comes at once, and `undefined` keeps the last. */
export function useSettled<Value>(value: Value | undefined): Value | undefined {
  const [settled, setSettled] = useState(value);
  if (settled === undefined && value !== undefined) setSettled(value);
  useEffect(() => {
    if (value === undefined) return undefined;
    const timer = setTimeout(() => setSettled(value), REST_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
