import { Tabs } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Session } from '../../app/session';
import { ExportMenu } from '../components/ExportMenu';
import { StudyDialog } from '../components/StudyDialog';
import { Warnings } from '../components/Warnings';
import { CoverageView } from '../coverage/CoverageView';
import { DeploymentView } from '../deployment/DeploymentView';
import { DesignView } from '../design/DesignView';
import { NetworkView } from '../network/NetworkView';
import { OperationsView } from '../operations/OperationsView';
import type { Document } from '../state/editor';
import { exportFile, exportOpenScenario } from '../state/exportActions';
import { duplicateScenario } from '../state/libraryActions';
import { attemptOnInputs } from '../state/notify';
import { useShowsOwnSample } from '../state/ownSample';
import { updateSession, useSession } from '../state/session';
import { useCommand } from '../state/useCommand';
import { useLive } from '../state/useLive';
import { DesignHeader, SaveProblem } from './DesignHeader';
import { EditorPanel } from './EditorPanel';
import { EphemerisDialog, isEphemerisFile, type EphemerisFile } from './EphemerisDialog';
import { ReportDialog } from './ReportDialog';
import { SaveAsNew } from './SaveAsNew';

const EXPORTS = {
  'report.pdf': 'Design report (PDF)',
  study: 'Study report (PDF or workbook)…',
  topics: 'Report on chosen topics (PDF)…',
  'scenario.trackweave': 'Scenario file',
  'all.zip': 'All tables, with the report (ZIP)',
  'coverage.csv': 'Coverage by cell (CSV)',
  'latitude.csv': 'Coverage by latitude (CSV)',
  'folds.csv': 'Coverage by fold (CSV)',
  'shells.csv': 'Shells (CSV)',
  'passes.csv': 'Passes over the sites (CSV)',
  'states-csv': 'Osculating states (CSV)…',
  'oem.zip': 'Ephemerides, CCSDS OEM, for GMAT (ZIP)…',
  'stk.zip': 'Ephemerides for STK (ZIP)…',
  'elements-csv': 'Mean elements (CSV)',
  'omm-csv': 'Element sets (OMM CSV)',
  tle: 'Element sets (TLE)',
  czml: 'Orbits for Cesium (CZML)…',
  geojson: 'Coverage grid (GeoJSON)',
  'hypatia.zip': 'Network for Hypatia (ZIP)',
  'schema.json': 'Schema of the scenario file (JSON)',
};

const EXPORT_HINTS = {
  'report.pdf': 'Everything that this scenario sets up',
  study: 'Its requirements, stages and cost',
  topics: 'Only the views that you tick',
};

const EXPORT_HEADINGS = { 'all.zip': 'Tables', 'states-csv': 'For other tools' };

export function ScenarioPage({ document }: { document: Document }): ReactNode {
  const { draft, stored } = document;
  const page = useSession((session) => session.page);
  const check = useLive('Checking the design', 'design.check', { scenario: draft });
  const showsOwnSample = useShowsOwnSample();
  const { warnings = [], spanWarnings = [], problems = [], shells } = check.data ?? {};
  const [dialog, setDialog] = useState<EphemerisFile | 'topics' | 'study'>();
  const closeDialog = (): void => setDialog(undefined);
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
      <DesignHeader
        title={draft.name}
        document={document}
        tabs={
          <Tabs.List>
            <Tabs.Tab value="design">Design</Tabs.Tab>
            <Tabs.Tab value="coverage">Coverage</Tabs.Tab>
            <Tabs.Tab value="network">Network</Tabs.Tab>
            <Tabs.Tab value="deployment">Deployment</Tabs.Tab>
            <Tabs.Tab value="stability">Operations</Tabs.Tab>
          </Tabs.List>
        }
      >
        <SaveAsNew document={document} />
        <ExportMenu
          files={EXPORTS}
          hints={EXPORT_HINTS}
          headings={EXPORT_HEADINGS}
          onExport={(file) =>
            isEphemerisFile(file) || file === 'topics' || file === 'study'
              ? attemptOnInputs('The export failed', () => setDialog(file))
              : exportOpenScenario(file)
          }
        />
      </DesignHeader>
      {dialog === 'study' ? (
        <StudyDialog
          subject={stored.id}
          onClose={closeDialog}
          onSave={(file, cover) =>
            exportFile('export.comparison', {
              scenarios: [draft],
              settings: draft.coverage,
              metric: 'minFold',
              leads: true,
              file,
              cover,
            })
          }
        />
      ) : dialog === 'topics' ? (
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
          <DesignView scenario={draft} problems={problems} shells={shells ?? []} />
        </Tabs.Panel>
        <Tabs.Panel value="coverage" className="stack">
          <CoverageView scenario={draft} shells={shells} />
        </Tabs.Panel>
        <Tabs.Panel value="network" className="stack">
          <NetworkView scenario={draft} shells={shells?.filter(({ enabled }) => enabled) ?? []} />
        </Tabs.Panel>
        <Tabs.Panel value="deployment" className="stack">
          <DeploymentView scenario={draft} />
        </Tabs.Panel>
        <Tabs.Panel value="stability" className="stack">
          <OperationsView scenario={draft} />
        </Tabs.Panel>
      </main>
    </Tabs>
  );
}
