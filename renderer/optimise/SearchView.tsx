import { Button } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { formatNumber, formatPercent, plural } from '../../app/basics/format';
import { isUnchanged, chainBlocks } from '../../app/search/chainBlocks';
import type { ChainState } from '../../app/search/chainState';
import { changesSince } from '../../app/search/storedSearch';
import { satelliteCount } from '../../app/shells/shells';
import type { ViewProps } from '../analyses/settings';
import { Blocks } from '../components/Blocks';
import { SearchButton, StoredSearches } from '../components/SearchControls';
import { Stale } from '../components/Stale';
import { askFrom } from '../search/familySearch';
import { show } from '../state/libraryActions';
import { attempt, attemptOnInputs } from '../state/notify';
import { updateSession } from '../state/session';
import { useSearch } from '../state/useSearch';
import { chainSearchOf, savedWinner } from './chainSearch';
import { SearchForm } from './SearchForm';

function describeProgress(state?: ChainState): string {
  if (!state?.leaders.length) return 'Searching…';
  const [{ chains, sampledAreaPct, passes }] = state.leaders;
  return (
    `Round ${state.round} of ${state.rounds}, ${plural(state.tried, 'design')}. ${passes ? 'Best' : 'Nearest miss'} so far: about ` +
    `${formatPercent(sampledAreaPct)} % always covered, with ${formatNumber(satelliteCount({ shells: chains }))} satellites.`
  );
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
              ? describeProgress(running.state as ChainState)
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
