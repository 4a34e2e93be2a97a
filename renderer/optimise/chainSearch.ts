import type { StoredScenario } from '../../app/api';
import { isUnchanged } from '../../app/search/chainBlocks';
import type { ChainOutcome } from '../../app/search/chainState';
import { call } from '../host/call';
import { documentOf } from '../state/editor';
import { notify } from '../state/notify';
import { refreshLibrary } from '../state/queries';
import type { SearchHome } from '../state/searches';

/** The winner as a scenario of the library. The same winner is never added twice. */
export async function savedWinner({ winner }: ChainOutcome): Promise<StoredScenario> {
  const stored = await call('library.findOrCreate', { scenario: winner.scenario });
  await refreshLibrary();
  return stored;
}

export function chainSearchOf(ownerId: string): SearchHome<'chains'> {
  return {
    kind: 'chains',
    ownerId,
    read: () => documentOf(ownerId)?.draft,
    async finish(_, outcome) {
      if (!isUnchanged(outcome))
        notify(`Saved as “${(await savedWinner(outcome)).scenario.name}”.`);
    },
  };
}
