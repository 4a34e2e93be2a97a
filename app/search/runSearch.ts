import { toFailure } from '../basics/errors';
import type { ChainState } from './chainState';
import type { FamilyState } from './familyState';

export function isFinished(state?: ChainState | FamilyState): boolean {
  if (!state) return false;
  return 'stage' in state
    ? state.stage === 'done'
    : state.round >= state.rounds && (!state.scratch || isFinished(state.scratch));
}

/** Runs rounds until the last, or until one is cancelled; either way it returns the best so far. */
export async function runRounds<State extends ChainState | FamilyState>(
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
