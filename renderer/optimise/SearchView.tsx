import { Button } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import type { StoredScenario } from '../../app/api';
import { chainBlocks, isUnchanged } from '../../app/search/chainBlocks';
import {
  describeChainProgress,
  type ChainOutcome,
  type ChainState,
} from '../../app/search/chainState';
import { changesSince } from '../../app/search/storedSearch';
import type { ViewProps } from '../analyses/settings';
import { Blocks } from '../components/Blocks';
import { SearchButton, StoredSearches } from '../components/SearchControls';
import { Stale } from '../components/Stale';
import { call } from '../host/call';
import { askFrom } from '../search/familySearch';
import { documentOf } from '../state/editor';
import { show } from '../state/libraryActions';
import { attempt, attemptOnInputs, notify } from '../state/notify';
import { refreshLibrary } from '../state/queries';
import type { SearchHome } from '../state/searches';
import { updateSession } from '../state/session';
import { useSearch } from '../state/useSearch';
import { SearchForm } from './SearchForm';

/** The winner as a scenario of the library. The same winner is never added twice. */
async function savedWinner({ winner }: ChainOutcome): Promise<StoredScenario> {
  const stored = await call('library.findOrCreate', { scenario: winner.scenario });
  await refreshLibrary();
  return stored;
}

function chainSearchOf(ownerId: string): SearchHome<'chains'> {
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

export function SearchView({ id, scenario }: ViewProps & { id: string }): ReactNode {
  const home = chainSearchOf(id);
  const shown = useSearch(home);
  const { running, search, outcome } = shown;
  const changes = useMemo(
    () => (search ? changesSince(search.scenario, scenario, 'chains') : []),
    [search, scenario],
  );
  const open = (): void =>
    attempt('The design did not open', async () => show(await savedWinner(outcome!), 'coverage'));
  const compare = (): void =>
    attemptOnInputs('The designs were not compared', async () => {
      const saved = await savedWinner(outcome!);
      updateSession({ page: 'compare', comparedIds: [id, saved.id], baselineId: id });
    });
  const blocks = useMemo(() => (outcome ? chainBlocks(outcome) : []), [outcome]);
  return (
    <>
      <div className="card offer">
        <p>
          How few satellites would serve this place, in any pattern? That search starts afresh from
          the target, beam and requirements.
        </p>
        <Button variant="light" onClick={() => askFrom(scenario)}>
          Search every family
        </Button>
      </div>
      <SearchForm scenario={scenario} />
      <div className="toolbar">
        <SearchButton home={home} shown={shown}>
          Start the search
        </SearchButton>
        {running && (
          <p role="status">
            {running.stage === 'rounds'
              ? describeChainProgress(running.state as ChainState)
              : 'Checking the best designs on the full grid…'}
          </p>
        )}
        {outcome && !isUnchanged(outcome) && (
          <>
            <Button variant="light" onClick={compare}>
              Compare with {changes.length ? 'this design' : 'the start'}
            </Button>
            <Button variant="light" onClick={open}>
              Open it
            </Button>
          </>
        )}
      </div>
      <StoredSearches home={home} shown={shown} />
      <Stale changes={changes}>
        <Blocks blocks={blocks} />
      </Stale>
    </>
  );
}
