import { toFailure } from '../basics/errors';
import type { SearchState } from './state';

/** Runs rounds until the last, or until one is cancelled; either way it returns the best so far. */
export async function runRounds(
  nextRound: (state: SearchState | undefined) => Promise<SearchState>,
  onRound: (state: SearchState) => void,
): Promise<SearchState | undefined> {
  let state: SearchState | undefined;
  try {
    while (!state || state.round < state.rounds) onRound((state = await nextRound(state)));
  } catch (error) {
    if (toFailure(error).code !== 'cancelled') throw error;
  }
  return state;
}
