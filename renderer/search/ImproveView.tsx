import { Button, Tabs } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import type { StoredScenario } from '../../app/api';
import { chainBlocks, isUnchanged } from '../../app/search/chainBlocks';
import type { ChainOutcome } from '../../app/search/chainState';
import { asImproved } from '../../app/search/missions';
import { changesSince } from '../../app/search/storedSearch';
import { Blocks } from '../components/Blocks';
import { Empty } from '../components/Empty';
import { StoredSearches } from '../components/SearchControls';
import { Stale } from '../components/Stale';
import { DesignHeader, SaveProblem } from '../editor/DesignHeader';
import { call } from '../host/call';
import { documentOf, edit, type Document } from '../state/editor';
import { show } from '../state/libraryActions';
import { attempt, attemptOnInputs, notify } from '../state/notify';
import { refreshLibrary } from '../state/queries';
import type { SearchHome } from '../state/searches';
import { updateSession } from '../state/session';
import { useSearch } from '../state/useSearch';
import { FamilyResults } from './FamilyResults';
import { MissionPanel } from './MissionPanel';
import { Searching } from './Searching';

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
    read() {
      const draft = documentOf(ownerId)?.draft;
      return draft && asImproved(draft);
    },
    async finish(_, outcome) {
      if (!isUnchanged(outcome))
        notify(`Saved as “${(await savedWinner(outcome)).scenario.name}”.`);
    },
  };
}

export function ImproveView({
  document,
  tabs,
}: {
  document: Document;
  tabs: ReactNode;
}): ReactNode {
  const {
    draft: scenario,
    stored: { id },
  } = document;
  const home = chainSearchOf(id);
  const shown = useSearch(home);
  const { running, searches, search, outcome, failure } = shown;
  const changes = useMemo(
    () => (search ? changesSince(search.scenario, asImproved(scenario), 'chains') : []),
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
      <DesignHeader title={`Improve ${scenario.name}`} document={document} tabs={tabs} />
      <MissionPanel mission={scenario} edit={edit} home={home} shown={shown} />
      <main className="view">
        <Tabs.Panel value="improve" className="stack">
          <SaveProblem document={document} />
          {searches?.length === 0 && !running && !failure && (
            <Empty title="Can this design do better?">
              <p className="prose">
                The search starts from this design’s shells, and saves any better design as a new
                scenario. A search from scratch is shown for comparison.
              </p>
            </Empty>
          )}
          <StoredSearches home={home} shown={shown} />
          <Searching running={running} />
          {outcome && (
            <Stale changes={changes}>
              <Blocks blocks={blocks} />
              {!isUnchanged(outcome) && (
                <div className="toolbar">
                  <Button variant="light" onClick={open}>
                    Open the improved design
                  </Button>
                  <Button variant="light" onClick={compare}>
                    Compare with {changes.length ? 'this design' : 'the original'}
                  </Button>
                </div>
              )}
              {outcome.scratch && (
                <>
                  <h2>From scratch</h2>
                  <FamilyResults outcome={outcome.scratch} />
                </>
              )}
            </Stale>
          )}
        </Tabs.Panel>
      </main>
    </>
  );
}
