import { Alert, Button, Loader, NativeSelect, type ButtonProps } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { capitalised, formatMoment, formatShort } from '../../app/basics/format';
import { shortened } from '../../app/basics/names';
import { describeWhere } from '../../app/coverage/describe';
import { withSites } from '../../app/coverage/serviceArea';
import { summariseRequirement } from '../../app/requirements/requirements';
import { OBJECTIVES } from '../../app/scenario/searchSettings';
import { weavesChains } from '../../app/search/improving';
import { missionIn, MISSIONS } from '../../app/search/missions';
import { isFinished } from '../../app/search/runSearch';
import type { SearchKind, StoredSearch } from '../../app/search/storedSearch';
import { useHasFieldError } from '../state/fieldErrors';
import { eraseSearch, showSearch, startSearch, type SearchHome } from '../state/searches';
import type { ShownSearch } from '../state/useSearch';
import { IconButton } from './IconButton';

interface Props<Kind extends SearchKind> {
  home: SearchHome<Kind>;
  shown: ShownSearch<Kind>;
}

/** Starts a search, or stops the one that runs. */
export function SearchButton<Kind extends SearchKind>({
  home,
  shown: { running },
  children,
  ...props
}: Props<Kind> & ButtonProps): ReactNode {
  const hasFieldError = useHasFieldError();
  return running?.stage === 'rounds' ? (
    <Button {...props} disabled={false} variant="default" onClick={() => running.abort.abort()}>
      Stop and keep the best
    </Button>
  ) : (
    <Button
      {...props}
      disabled={props.disabled || hasFieldError || Boolean(running)}
      onClick={() => void startSearch(home)}
    >
      {children}
    </Button>
  );
}

function describeSearch({ kind, scenario, state, startedAt }: StoredSearch): string {
  const what =
    kind === 'chains'
      ? OBJECTIVES[scenario.search?.aim ?? (weavesChains(scenario) ? 'coverage' : 'fewest')]
      : capitalised(describeWhere(withSites(scenario)));
  const last = scenario.requirements?.at(-1);
  const { name } = missionIn(scenario);
  const { lowestKm, highestKm } = scenario.search ?? {};
  return [
    formatMoment(startedAt).slice(0, 16),
    shortened(what, 40),
    name !== 'coverage' && MISSIONS[name].label,
    kind === 'need' &&
      lowestKm &&
      highestKm &&
      `${formatShort(lowestKm)}–${formatShort(highestKm)} km`,
    !isFinished(state) && 'stopped',
    kind === 'need' && last && last.kind !== 'coverage' && summariseRequirement(last),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Why a search failed, the choice among those that are stored, and the way to resume or erase one. */
export function StoredSearches<Kind extends SearchKind>({
  home,
  shown,
  canResume = true,
}: Props<Kind> & { canResume?: boolean }): ReactNode {
  const { searches = [], search, failure, isLoading } = shown;
  const isOpen = search && !(isFinished(search.state) && search.isJudged);
  return (
    <>
      {failure && (
        <Alert color="orange" title="The search did not run">
          <p className="message">{failure.message}</p>
        </Alert>
      )}
      {search && (
        <div className="toolbar">
          <NativeSelect
            aria-label="Stored search"
            maw="calc(100% - 40px)"
            title={describeSearch(search)}
            value={search.id}
            data={searches.map((one) => ({ value: one.id, label: describeSearch(one) }))}
            onChange={({ target }) => showSearch(home, target.value)}
          />
          {isOpen && canResume && (
            <Button variant="light" onClick={() => void startSearch(home, search)}>
              Resume
            </Button>
          )}
          {!search.isJudged && (
            <p className="caption">The search stopped before its best designs were checked.</p>
          )}
          {isLoading && <Loader size="xs" role="status" aria-label="Computing" />}
          <IconButton
            ml="auto"
            label="Erase this search"
            icon={IconTrash}
            onClick={() => eraseSearch(home, search)}
          />
        </div>
      )}
    </>
  );
}
