import { Tabs } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { isPriced } from '../../app/deployment/prices';
import { atPrices } from '../../app/search/costed';
import type { FamilyState } from '../../app/search/familyState';
import { changesSince } from '../../app/search/storedSearch';
import { Empty } from '../components/Empty';
import { StoredSearches } from '../components/SearchControls';
import { RemedyButton } from '../components/SmallButtons';
import { Stale } from '../components/Stale';
import { coverOf, StudyButton, type StudyFile } from '../components/StudyDialog';
import { Header } from '../shell/Header';
import { exportFile } from '../state/exportActions';
import { useCommand } from '../state/useCommand';
import { useSearch } from '../state/useSearch';
import { FamilyResults } from './FamilyResults';
import { editMission, FAMILY_SEARCH, useMission } from './familySearch';
import { MissionPanel } from './MissionPanel';
import { Searching } from './Searching';

export function ScratchView({ tabs }: { tabs: ReactNode }): ReactNode {
  const mission = useMission();
  const shown = useSearch<'need'>(FAMILY_SEARCH);
  const { running, searches, search, outcome: found, failure } = shown;
  const keepsPrices = search?.scenario.requirements?.some(({ kind }) => kind === 'cost');
  const cost = isPriced(mission.cost) && !keepsPrices ? mission.cost : search?.scenario.cost;
  const outcome = useMemo(() => found && atPrices(found, cost), [found, cost]);
  const subject = search?.id ?? '';
  const changes = useMemo(
    () => (search ? changesSince(search.scenario, mission, 'need') : []),
    [search, mission],
  );
  const canExport = Boolean(outcome?.families[0].best);
  const save = (file: StudyFile | 'all.zip', cover = coverOf(subject)): void => {
    if (canExport)
      exportFile('export.need', {
        scenario: { ...search!.scenario, cost },
        state: search!.state as FamilyState,
        file,
        cover,
      });
  };
  useCommand('exportReport', () => save('report.pdf'));
  useCommand('exportAll', () => save('all.zip'));
  return (
    <>
      <Header title="Find designs">
        {tabs}
        <StudyButton subject={subject} disabled={!canExport} onSave={save} />
      </Header>
      <MissionPanel mission={mission} edit={editMission} home={FAMILY_SEARCH} shown={shown} />
      <main className="view">
        <Tabs.Panel value="scratch" className="stack">
          {searches?.length === 0 && !running && !failure && (
            <Empty title="How many satellites does your mission need?">
              <p className="prose">
                Choose a mission and its service area, then Search. The search tries Walker shells
                and chains (satellites spaced along one repeating ground track).
              </p>
            </Empty>
          )}
          <StoredSearches home={FAMILY_SEARCH} shown={shown} />
          <Searching running={running} />
          {search && (
            <Stale
              changes={changes}
              remedy={
                <RemedyButton onClick={() => editMission(() => search.scenario)}>
                  Restore the earlier inputs
                </RemedyButton>
              }
            >
              {outcome && <FamilyResults outcome={outcome} asked={search.scenario} />}
            </Stale>
          )}
        </Tabs.Panel>
      </main>
    </>
  );
}
