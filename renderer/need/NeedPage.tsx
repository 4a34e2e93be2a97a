import { Alert, Button, Loader } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { problem, type Problem } from '../../app/basics/errors';
import { scenarioProblems } from '../../app/scenario/rules';
import type { Scenario } from '../../app/scenario/schema';
import { describeBestSoFar } from '../../app/search/needState';
import { Empty } from '../components/Empty';
import { Header } from '../shell/Header';
import { saveFile } from '../state/exportActions';
import { runJob } from '../state/jobs';
import { useCommand } from '../state/useCommand';
import { NeedForm } from './NeedForm';
import { NeedResults } from './NeedResults';
import { startNeedSearch, useNeed, useNeedSearch } from './needSearch';

function problemsOf(need: Scenario): Problem[] {
  const { lowestKm = 0, highestKm = Infinity } = need.search ?? {};
  return [
    ...scenarioProblems(need),
    ...(need.coverage.target?.bands ?? []).flatMap(({ southDeg, northDeg }, at) =>
      northDeg > southDeg
        ? []
        : problem(
            `must be north of the southern edge, ${southDeg}°.`,
            'coverage',
            'target',
            'bands',
            at,
            'northDeg',
          ),
    ),
    ...(highestKm < lowestKm
      ? problem(`must not be below the lowest, ${lowestKm} km.`, 'search', 'highestKm')
      : []),
  ];
}

export function NeedPage(): ReactNode {
  const need = useNeed();
  const { asked, abort, state, outcome, failure, isPaused } = useNeedSearch();
  const problems = problemsOf(need);
  const isBusy = Boolean(asked && !outcome && !failure && !isPaused);
  const isStale = Boolean(outcome) && JSON.stringify(asked) !== JSON.stringify(need);
  const canExport = Boolean(outcome?.families[0].best);
  const save = (file: 'report.pdf' | 'all.zip'): void => {
    if (canExport)
      saveFile(() => runJob('Exporting', 'export.need', { scenario: asked!, state, file }));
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
        <NeedForm need={need} problems={problems} />
        <div className="panel-actions panel-foot">
          {problems.length > 0 && !abort && (
            <p className="field-error">Correct the marked field first.</p>
          )}
          {abort ? (
            <Button fullWidth variant="default" onClick={() => abort.abort()}>
              Stop and keep the best
            </Button>
          ) : (
            <Button
              fullWidth
              disabled={isBusy || problems.length > 0}
              onClick={() => void startNeedSearch(need)}
            >
              Find designs
            </Button>
          )}
        </div>
      </aside>
      <main className="view stack">
        {!asked && (
          <Empty title="How few satellites will do, and in what pattern?">
            <p className="prose">
              Say where, how high and how wide a beam, then choose Find designs. The search tries
              Walker delta shells, Walker stars, chains and, for a region or a site, chosen slots on
              a track. It proves each winner for every point and all time. Cost is counted in
              satellites, planes and launches, not in money.
            </p>
          </Empty>
        )}
        {failure && (
          <Alert color="orange" title="The search did not run">
            <p className="message">{failure}</p>
          </Alert>
        )}
        {isPaused && (
          <Alert title="Cancelled before the winners were checked">
            <p>{state && describeBestSoFar(state)}</p>
            <Button mt={6} onClick={() => void startNeedSearch(asked!, state)}>
              Go on with this search
            </Button>
          </Alert>
        )}
        {isBusy && (
          <div aria-busy>
            <Empty title={abort ? 'Searching…' : 'Checking the winners…'}>
              <Loader size="sm" aria-hidden />
              <p role="status">{state && describeBestSoFar(state)}</p>
              {state?.stage === 'follow-up' && <p>Now trying other altitudes and limits.</p>}
              {state?.notice && <p className="prose">{state.notice}</p>}
            </Empty>
          </div>
        )}
        {isStale && (
          <Alert color="orange" p="xs">
            This answer is for earlier inputs. Choose Find designs again.
          </Alert>
        )}
        {outcome && (
          <div className="stack live" data-stale={isStale}>
            <NeedResults outcome={outcome} />
          </div>
        )}
      </main>
    </div>
  );
}
