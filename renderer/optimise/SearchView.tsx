import { Alert, Button } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { formatNumber, formatPercent, plural } from '../../app/basics/format';
import { outcomeBlocks } from '../../app/search/outcome';
import type { SearchState } from '../../app/search/state';
import { satelliteCount } from '../../app/shells/shells';
import type { ViewProps } from '../analyses/settings';
import { Blocks } from '../components/Blocks';
import { askFrom } from '../need/needSearch';
import { openScenario } from '../state/libraryActions';
import { updateSession } from '../state/session';
import { startSearch, useSearches } from './searches';
import { SearchForm } from './SearchForm';

function describeProgress(state?: SearchState): string {
  if (!state) return 'Searching…';
  const [{ chains, sampledAreaPct, passes }] = state.leaders;
  return (
    `Round ${state.round} of ${state.rounds}, ${plural(state.tried, 'design')}. ${passes ? 'Best' : 'Nearest miss'} so far: about ` +
    `${formatPercent(sampledAreaPct)} % always covered, with ${formatNumber(satelliteCount({ shells: chains }))} satellites.`
  );
}

export function SearchView({ id, scenario }: ViewProps & { id: string }): ReactNode {
  const search = useSearches((searches) => searches[id]);
  const { abort, state, outcome, saved, failure } = search ?? {};
  const isBusy = Boolean(search && !outcome && !failure);
  const blocks = useMemo(() => (outcome ? outcomeBlocks(outcome) : []), [outcome]);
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
        {abort ? (
          <Button variant="default" onClick={() => abort.abort()}>
            Stop and keep the best
          </Button>
        ) : (
          <Button disabled={isBusy} onClick={() => void startSearch(id, scenario)}>
            Start the search
          </Button>
        )}
        {isBusy && (
          <p role="status">
            {abort ? describeProgress(state) : 'Checking the best designs on the full grid…'}
          </p>
        )}
        {saved && (
          <>
            <Button
              variant="light"
              onClick={() =>
                updateSession({ page: 'compare', comparedIds: [id, saved.id], baselineId: id })
              }
            >
              Compare with the start
            </Button>
            <Button variant="light" onClick={() => openScenario(saved.id, 'coverage')}>
              Open it
            </Button>
            <p className="caption">Saved as “{saved.scenario.name}”.</p>
          </>
        )}
      </div>
      {failure && (
        <Alert color="orange" title="The search did not run">
          <p className="message">{failure}</p>
        </Alert>
      )}
      <Blocks blocks={blocks} />
    </>
  );
}
