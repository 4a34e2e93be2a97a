import { Alert, Button, Tabs } from '@mantine/core';
import { IconArrowBackUp, IconArrowForwardUp } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Session } from '../../app/session';
import { ExportMenu } from '../components/ExportMenu';
import { IconButton } from '../components/IconButton';
import { Warnings } from '../components/Warnings';
import { CoverageView } from '../coverage/CoverageView';
import { DesignView } from '../design/DesignView';
import { NetworkView } from '../network/NetworkView';
import { OperationsView } from '../operations/OperationsView';
import { OptimiseView } from '../optimise/OptimiseView';
import { Header } from '../shell/Header';
import { isSaved, redo, save, undo, type Document } from '../state/editor';
import { exportOpenScenario } from '../state/exportActions';
import { useHasFieldError } from '../state/fieldErrors';
import { duplicateScenario, keepBothVersions } from '../state/libraryActions';
import { attemptOnInputs } from '../state/notify';
import { useShowsOwnSample } from '../state/ownSample';
import { useLibraryStatus } from '../state/queries';
import { updateSession, useSession } from '../state/session';
import { useCommand } from '../state/useCommand';
import { useLive } from '../state/useLive';
import { EditorPanel } from './EditorPanel';
import { EphemerisDialog } from './EphemerisDialog';
import { ReportDialog } from './ReportDialog';
import { SaveAsNew } from './SaveAsNew';

const EXPORTS = {
  'report.pdf': 'Coverage report (PDF)',
  topics: 'Report on chosen topics (PDF)…',
  'full-report.pdf': 'Report with every analysis (PDF)',
  'all.zip': 'Report and all CSVs (ZIP)',
  'scenario.trackweave': 'Scenario file',
  'coverage.csv': 'Coverage by cell (CSV)',
  'latitude.csv': 'Coverage by latitude (CSV)',
  'folds.csv': 'Shares by fold (CSV)',
  'shells.csv': 'Shells (CSV)',
  'passes.csv': 'Passes over the sites (CSV)',
  'states-csv': 'Osculating states (CSV)',
  'oem.zip': 'Ephemerides, CCSDS OEM (ZIP)…',
  'stk.zip': 'Ephemerides for STK (ZIP)…',
  'elements-csv': 'Mean elements (CSV)',
  'omm-csv': 'Element sets (OMM CSV)',
  tle: 'Element sets (TLE)',
  czml: 'Orbits for Cesium (CZML)',
  geojson: 'Coverage grid (GeoJSON)',
  'hypatia.zip': 'Network for Hypatia (ZIP)',
  'schema.json': 'Schema of the scenario file (JSON)',
};

const { topics, ...OTHER_EXPORTS } = EXPORTS;
const TOPICS_FIRST = { topics, ...OTHER_EXPORTS };

const EXPORT_HEADINGS = { 'coverage.csv': 'Tables', 'states-csv': 'For other tools' };

function saveStatus(document: Document, isTemporary: boolean, hasFieldError: boolean): string {
  if (hasFieldError || document.failure?.code === 'bad-input') return 'not saved: fix the error';
  if (document.failure) return 'not saved';
  if (isTemporary) return 'in memory only';
  return isSaved(document) ? 'saved' : 'saving';
}

/** Why a valid edit is not in the library, and how to get it there. */
function SaveProblem({ document: { stored, failure } }: { document: Document }): ReactNode {
  if (!failure || failure.code === 'bad-input') return null;
  return (
    <Alert color="red" title="Your changes are still here, but not saved">
      <p className="message">{failure.message}</p>
      {failure.code === 'conflict' ? (
        <Button mt={6} onClick={() => keepBothVersions(stored.id)}>
          Keep both versions
        </Button>
      ) : (
        <Button mt={6} onClick={() => void save(stored.id)}>
          Try again
        </Button>
      )}
    </Alert>
  );
}

export function ScenarioPage({ document }: { document: Document }): ReactNode {
  const { draft, stored, past, future } = document;
  const page = useSession((session) => session.page);
  const { temporaryBecause } = useLibraryStatus();
  const hasFieldError = useHasFieldError();
  const check = useLive('Checking the design', 'design.check', { scenario: draft });
  const showsOwnSample = useShowsOwnSample();
  const { warnings = [], spanWarnings = [], problems = [], shells } = check.data ?? {};
  const [dialog, setDialog] = useState<'oem.zip' | 'stk.zip' | 'topics'>();
  const closeDialog = (): void => setDialog(undefined);
  useCommand('undo', undo);
  useCommand('redo', redo);
  useCommand('duplicate', () => duplicateScenario(stored.id));
  useCommand('saveFile', () => exportOpenScenario('scenario.trackweave'));
  return (
    <Tabs
      className="page"
      data-edits-design
      value={page}
      keepMounted={false}
      onChange={(tab) => updateSession({ page: tab as Session['page'] })}
    >
      <Header
        title={draft.name}
        status={saveStatus(document, Boolean(temporaryBecause), hasFieldError)}
        isWarning={Boolean(document.failure) || hasFieldError}
      >
        <Tabs.List>
          <Tabs.Tab value="design">Design</Tabs.Tab>
          <Tabs.Tab value="coverage">Coverage</Tabs.Tab>
          <Tabs.Tab value="network">Network</Tabs.Tab>
          <Tabs.Tab value="stability">Operations</Tabs.Tab>
          <Tabs.Tab value="optimise">Optimise</Tabs.Tab>
        </Tabs.List>
        <IconButton
          label="Undo"
          icon={IconArrowBackUp}
          data-repeats
          disabled={!past.length}
          onClick={undo}
        />
        <IconButton
          label="Redo"
          icon={IconArrowForwardUp}
          data-repeats
          disabled={!future.length}
          onClick={redo}
        />
        <SaveAsNew document={document} />
        <ExportMenu
          files={page === 'network' || page === 'stability' ? TOPICS_FIRST : EXPORTS}
          headings={EXPORT_HEADINGS}
          onExport={(file) =>
            file === 'oem.zip' || file === 'stk.zip' || file === 'topics'
              ? attemptOnInputs('The export failed', () => setDialog(file))
              : exportOpenScenario(file)
          }
        />
      </Header>
      {dialog === 'topics' ? (
        <ReportDialog scenario={draft} onClose={closeDialog} />
      ) : (
        dialog && <EphemerisDialog scenario={draft} file={dialog} onClose={closeDialog} />
      )}
      <EditorPanel id={stored.id} draft={draft} check={check.data} />
      <main className="view stack">
        <SaveProblem document={document} />
        <Warnings
          warnings={warnings.filter((text) => !(showsOwnSample && spanWarnings.includes(text)))}
        />
        <Tabs.Panel value="design" className="stack">
          <DesignView scenario={draft} problems={problems} />
        </Tabs.Panel>
        <Tabs.Panel value="coverage" className="stack">
          <CoverageView scenario={draft} shells={shells} />
        </Tabs.Panel>
        <Tabs.Panel value="network" className="stack">
          <NetworkView scenario={draft} shells={shells?.filter(({ enabled }) => enabled) ?? []} />
        </Tabs.Panel>
        <Tabs.Panel value="stability" className="stack">
          <OperationsView scenario={draft} />
        </Tabs.Panel>
        <Tabs.Panel value="optimise" className="stack">
          <OptimiseView id={stored.id} scenario={draft} problems={problems} />
        </Tabs.Panel>
      </main>
    </Tabs>
  );
}
