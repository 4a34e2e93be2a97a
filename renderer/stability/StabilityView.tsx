import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Block } from '../../app/analyses/blocks';
import type { Synchronisation } from '../../app/analyses/results';
import { ANALYSIS_TITLES } from '../../app/analyses/sections';
import { describeAtInclination, describeAtOffset, syncBlocks } from '../../app/analyses/sync';
import type { Chain } from '../../app/shells/chain';
import { flyingChains } from '../../app/shells/shells';
import { AnalysisView } from '../analyses/AnalysisView';
import { ReferenceShell, Settings, type ViewProps } from '../analyses/settings';
import { Topics } from '../components/Topics';
import { addChain } from '../editor/shellActions';
import { compareWithRival } from '../state/libraryActions';

/** The opening sentence stands beside the buttons instead. */
const withoutSolutions = (sync: Synchronisation): Block[] => syncBlocks(sync).slice(1);

function Companion({ text, chain }: { text: string; chain?: Chain }): ReactNode {
  return (
    <div className="card solution">
      <p>{text}</p>
      {chain && (
        <Button variant="light" onClick={() => addChain(chain)}>
          Add a chain at {chain.inclinationDeg}°
        </Button>
      )}
    </div>
  );
}

function SyncView({ scenario }: ViewProps): ReactNode {
  const solutions = (sync: Synchronisation): ReactNode => (
    <div className="pair">
      <Companion text={describeAtOffset(sync)} chain={sync.companions.byOffset} />
      <Companion text={describeAtInclination(sync)} chain={sync.companions.byInclination} />
    </div>
  );
  return (
    <AnalysisView name="sync" scenario={scenario} present={withoutSolutions} lead={solutions}>
      <ReferenceShell scenario={scenario} label="Reference" />
      <Settings scenario={scenario} keys={['companionOffsetKm', 'companionInclinationDeg']} />
    </AnalysisView>
  );
}

export function StabilityView({ scenario }: ViewProps): ReactNode {
  const precession = (
    <AnalysisView name="precession" scenario={scenario}>
      <Settings scenario={scenario} keys={['spanDays']} />
    </AnalysisView>
  );
  const year = (
    <AnalysisView name="year" scenario={scenario}>
      <Settings scenario={scenario} keys={['sampledDays']} />
      {flyingChains(scenario.shells).length > 0 && (
        <Button variant="light" onClick={compareWithRival}>
          Build the Walker rival and compare
        </Button>
      )}
    </AnalysisView>
  );
  return (
    <Topics
      page="stability"
      topics={{
        precession: { label: ANALYSIS_TITLES.precession, view: precession },
        sync: { label: ANALYSIS_TITLES.sync, view: <SyncView scenario={scenario} /> },
        year: { label: ANALYSIS_TITLES.year, view: year },
      }}
    />
  );
}
