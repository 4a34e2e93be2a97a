import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  describeAtInclination,
  describeAtOffset,
  syncBlocks,
  type Synchronisation,
} from '../../app/analyses/sync';
import type { Block } from '../../app/blocks';
import type { Chain } from '../../app/shells/chain';
import { activeChains } from '../../app/shells/shells';
import { analysisTopics, AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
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
    <AnalysisView name="sync" scenario={scenario} present={withoutSolutions} lead={solutions} />
  );
}

export function OperationsView({ scenario }: ViewProps): ReactNode {
  const year = (
    <AnalysisView name="year" scenario={scenario}>
      {activeChains(scenario.shells).length > 0 && (
        <Button variant="light" onClick={compareWithRival}>
          Build the Walker rival and compare
        </Button>
      )}
    </AnalysisView>
  );
  const { failures, outages, loss, keeping, sunlight, flight, safety, ...drift } = analysisTopics(
    'stability',
    scenario,
    {
      sync: <SyncView scenario={scenario} />,
      year,
    },
  );
  return (
    <Topics
      page="stability"
      topics={{
        failures: {
          label: 'Failures',
          view: <Topics page="failures" topics={{ failures, outages, loss }} />,
        },
        keeping,
        sunlight,
        flight,
        safety,
        drift: { label: 'Drift', view: <Topics page="drift" topics={drift} /> },
      }}
    />
  );
}
