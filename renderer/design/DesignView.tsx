import { Button, Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Block } from '../../app/analyses/blocks';
import { geometryBlocks } from '../../app/analyses/geometry';
import type { Geometry } from '../../app/analyses/results';
import { ANALYSIS_TITLES } from '../../app/analyses/sections';
import { analysisSettingsOf } from '../../app/scenario/analysisSettings';
import { AnalysisView } from '../analyses/AnalysisView';
import { editAnalysis, ReferenceShell, Settings, type ViewProps } from '../analyses/settings';
import { Topics } from '../components/Topics';
import { addChain } from '../editor/shellActions';
import { Globe } from './Globe';

const withoutStillGlobe = (geometry: Geometry): Block[] => geometryBlocks(geometry, true);

function CyclesView({ scenario }: ViewProps): ReactNode {
  return (
    <AnalysisView
      name="cycles"
      scenario={scenario}
      rowActions={({ cycles }, index) => (
        <Button
          size="compact-xs"
          variant="light"
          aria-label={`Add a ${cycles[index].cycle} chain`}
          onClick={() => addChain(cycles[index].chain)}
        >
          Add
        </Button>
      )}
    >
      <ReferenceShell scenario={scenario} label="Like" />
      <Settings
        scenario={scenario}
        keys={['lowestCycleKm', 'highestCycleKm', 'longestCycleDays']}
      />
      <Checkbox
        size="xs"
        label="Sun-synchronous"
        checked={analysisSettingsOf(scenario).sunSynchronous}
        onChange={({ target }) => editAnalysis({ sunSynchronous: target.checked })}
      />
    </AnalysisView>
  );
}

export function DesignView({ scenario }: ViewProps): ReactNode {
  const geometry = (
    <AnalysisView name="geometry" scenario={scenario} present={withoutStillGlobe}>
      <ReferenceShell scenario={scenario} label="Show" />
    </AnalysisView>
  );
  const safety = (
    <AnalysisView name="safety" scenario={scenario}>
      <Settings scenario={scenario} keys={['warnBelowKm', 'massKg', 'areaM2', 'dragCoefficient']} />
    </AnalysisView>
  );
  return (
    <Topics
      page="design"
      topics={{
        geometry: { label: 'Tracks and bands', view: geometry },
        globe: { label: 'Globe', view: <Globe scenario={scenario} /> },
        cycles: { label: ANALYSIS_TITLES.cycles, view: <CyclesView scenario={scenario} /> },
        safety: { label: ANALYSIS_TITLES.safety, view: safety },
      }}
    />
  );
}
