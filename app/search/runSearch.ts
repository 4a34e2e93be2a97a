import { toFailure } from '../basics/errors';
import type { NeedState } from './needState';
import type { SearchState } from './state';

export function isFinished(state?: SearchState | NeedState): boolean {
  if (!state) return false;
  return 'stage' in state ? state.stage === 'done' : state.round >= state.rounds;
}

/** Runs rounds until the last, or until one is cancelled; either way it returns the best so far. */
export async function runRounds<State extends SearchState | NeedState>(
  nextRound: (state: State | undefined) => Promise<State>,
  onRound: (state: State) => void,
  state?: State,
): Promise<State | undefined> {
  try {
    while (!isFinished(state)) onRound((state = await nextRound(state)));
  } catch (error) {
    if (toFailure(error).code !== 'cancelled') throw error;
  }
  return state;
}
