import { useEffect } from 'react';
import { create } from 'zustand';

const useOwnSamples = create<{ shown: number }>(() => ({ shown: 0 }));

/** Says that the result on screen has a span and a step of its own, which it checks itself. */
export function useOwnSample(isShown: boolean): void {
  useEffect(() => {
    if (!isShown) return;
    useOwnSamples.setState(({ shown }) => ({ shown: shown + 1 }));
    return () => useOwnSamples.setState(({ shown }) => ({ shown: shown - 1 }));
  }, [isShown]);
}

export function useShowsOwnSample(): boolean {
  return useOwnSamples(({ shown }) => shown > 0);
}
