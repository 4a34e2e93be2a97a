import type { ReactNode } from 'react';
import { geometryBlocks, type Geometry } from '../../app/analyses/geometry';
import type { Problem } from '../../app/basics/errors';
import type { Block } from '../../app/blocks';
import { isList } from '../../app/shells/list';
import { analysisTopics, AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { RowButton } from '../components/SmallButtons';
import { Topics } from '../components/Topics';
import { addChain } from '../editor/shellActions';
import { Globe } from './Globe';
import { OrbitsView } from './OrbitsView';
import { RequirementsView } from './RequirementsView';
import { SlotsView } from './SlotsView';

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
  const { geometry, ...rest } = analysisTopics('design', scenario, {
    geometry: <AnalysisView name="geometry" scenario={scenario} present={withoutStillGlobe} />,
    cycles: <CyclesView scenario={scenario} />,
  });
  const globe = { label: 'Globe', view: <Globe scenario={scenario} /> };
  const slots = { label: 'Slots', view: <SlotsView scenario={scenario} /> };
  const orbits = { label: 'Orbits', view: <OrbitsView scenario={scenario} problems={problems} /> };
  const requirements = {
    label: 'Requirements',
    view: <RequirementsView scenario={scenario} problems={problems} />,
  };
  return (
    <Topics
      page="design"
      topics={{
        ...(scenario.shells.some(isList) && { orbits }),
        geometry,
        requirements,
        globe,
        slots,
        ...rest,
      }}
    />
  );
}
