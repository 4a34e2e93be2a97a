import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Synchronisation } from '../../app/analyses/sync';
import { AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { addChain } from '../editor/shellActions';

function companions({ companions: { byOffset, byInclination } }: Synchronisation): ReactNode {
  return (
    <div className="toolbar">
      {[byOffset, byInclination].map(
        (chain, at) =>
          chain && (
            <Button key={at} variant="light" onClick={() => addChain(chain)}>
              Add a chain at {chain.inclinationDeg}°
            </Button>
          ),
      )}
    </div>
  );
}

export function SyncView({ scenario }: ViewProps): ReactNode {
  return <AnalysisView name="sync" scenario={scenario} actions={companions} />;
}
