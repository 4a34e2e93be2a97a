import type { ReactNode } from 'react';
import { geometryBlocks, type Geometry } from '../../app/analyses/geometry';
import type { Problem } from '../../app/basics/errors';
import type { Block } from '../../app/blocks';
import { isList } from '../../app/shells/list';
import { AnalysisView, analysisViews } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { RowButton } from '../components/SmallButtons';
import { Topics } from '../components/Topics';
import { addChain } from '../editor/shellActions';
import { Globe } from './Globe';
import { OrbitsView } from './OrbitsView';
import { RequirementsView } from './RequirementsView';
import { SlotsView } from './SlotsView';
import { SyncView } from './SyncView';

const withoutStillGlobe = (geometry: Geometry): Block[] => geometryBlocks(geometry, true);

function CyclesView({ scenario }: ViewProps): ReactNode {
  return (
    <AnalysisView
      name="cycles"
      scenario={scenario}
      rowActions={({ cycles }, index) => (
        <RowButton
          label={`Add a ${cycles[index].cycle} chain`}
          onClick={() => addChain(cycles[index].chain)}
        >
          Add
        </RowButton>
      )}
    />
  );
}

export function DesignView({ scenario, problems }: ViewProps & { problems: Problem[] }): ReactNode {
  const views = {
    ...analysisViews('design', scenario),
    requirements: <RequirementsView scenario={scenario} problems={problems} />,
    globe: <Globe scenario={scenario} />,
    orbits: scenario.shells.some(isList) && <OrbitsView scenario={scenario} problems={problems} />,
    geometry: <AnalysisView name="geometry" scenario={scenario} present={withoutStillGlobe} />,
    slots: <SlotsView scenario={scenario} />,
    cycles: <CyclesView scenario={scenario} />,
    sync: <SyncView scenario={scenario} />,
  };
  return <Topics tab="design" views={views} />;
}
