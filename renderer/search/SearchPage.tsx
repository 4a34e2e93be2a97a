import { Button, Loader } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { problem, type Problem } from '../../app/basics/errors';
import { scenarioProblems } from '../../app/scenario/rules';
import type { Scenario } from '../../app/scenario/schema';
import { describeBestSoFar, type FamilyState } from '../../app/search/familyState';
import { changesSince } from '../../app/search/storedSearch';
import { Empty } from '../components/Empty';
import { SearchButton, StoredSearches } from '../components/SearchControls';
import { RemedyButton } from '../components/SmallButtons';
import { Stale } from '../components/Stale';
import { Header } from '../shell/Header';
import { exportFile } from '../state/exportActions';
import { useHasFieldError } from '../state/fieldErrors';
import { useCommand } from '../state/useCommand';
import { useSearch } from '../state/useSearch';
import { FamilyResults } from './FamilyResults';
import { editMission, FAMILY_SEARCH, useMission } from './familySearch';
import { MissionForm } from './MissionForm';

function problemsOf(mission: Scenario): Problem[] {
  const { lowestKm = 0, highestKm = Infinity } = mission.search ?? {};
  return [
    ...scenarioProblems(mission),
    ...(highestKm < lowestKm
      ? problem(`must not be below the lowest, ${lowestKm} km.`, 'search', 'highestKm')
      : []),
  ];
}

export function SearchPage(): ReactNode {
  const mission = useMission();
  const shown = useSearch<'need'>(FAMILY_SEARCH);
  const { running, searches, search, outcome, failure } = shown;
  const progress = running?.state as FamilyState | undefined;
  const problems = problemsOf(mission);
  const hasError = useHasFieldError() || problems.length > 0;
  const changes = useMemo(
    () => (search ? changesSince(search.scenario, mission, 'need') : []),
    [search, mission],
  );
  const canExport = Boolean(outcome?.families[0].best);
  const save = (file: 'report.pdf' | 'all.zip'): void => {
    if (canExport)
      exportFile('export.need', {
        scenario: search!.scenario,
        state: search!.state as FamilyState,
        file,
      });
  };
  useCommand('exportReport', () => save('report.pdf'));
  useCommand('exportAll', () => save('all.zip'));
  return (
    <div className="page">
      <Header title="From a requirement">
        <Button
          leftSection={<IconDownload size={15} />}
          disabled={!canExport}
          onClick={() => save('report.pdf')}
        >
          Comparison PDF
        </Button>
      </Header>
      <aside className="panel" aria-label="The requirement">
        <MissionForm need={mission} problems={problems} />
        <div className="panel-actions panel-foot">
          {hasError && !running && <p className="field-error">Correct the marked field first.</p>}
          <SearchButton fullWidth home={FAMILY_SEARCH} shown={shown} disabled={hasError}>
            Find designs
          </SearchButton>
        </div>
      </aside>
      <main className="view stack">
        {searches?.length === 0 && !running && !failure && (
          <Empty title="How few satellites will do, and in what pattern?">
            <p className="prose">
              Say where, how high and how wide a beam, then choose Find designs. The search tries
              Walker delta shells, Walker stars, chains and, for a region or a site, chosen slots on
              a track. It proves each winner for every point and all time. Cost is counted in
              satellites, planes and launches, not in money.
            </p>
          </Empty>
        )}
        <StoredSearches home={FAMILY_SEARCH} shown={shown} />
        {running && (
          <div aria-busy>
            <Empty title={running.stage === 'rounds' ? 'Searching…' : 'Checking the winners…'}>
              <Loader size="sm" aria-hidden />
              <p role="status">{progress && describeBestSoFar(progress)}</p>
              {progress?.stage === 'follow-up' && <p>Now trying other altitudes and limits.</p>}
              {progress?.notice && <p className="prose">{progress.notice}</p>}
            </Empty>
          </div>
        )}
        {search && (
          <Stale
            changes={changes}
            remedy={
              <RemedyButton onClick={() => editMission(() => search.scenario)}>
                Go back to those inputs
              </RemedyButton>
            }
          >
            {outcome && <FamilyResults outcome={outcome} asked={search.scenario} />}
          </Stale>
        )}
      </main>
    </div>
  );
}
