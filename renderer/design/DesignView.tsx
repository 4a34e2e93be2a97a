import type { ReactNode } from 'react';
import type { Problem } from '../../app/basics/errors';
import { isList } from '../../app/shells/list';
import type { ShellFigures } from '../../app/shells/shells';
import { AnalysisView, analysisViews } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { RowButton } from '../components/SmallButtons';
import { Topics } from '../components/Topics';
import { addChain } from '../editor/shellActions';
import { GlobeView } from '../globe/GlobeView';
import { OrbitsView } from './OrbitsView';
import { Overview } from './Overview';
import { RequirementsView } from './RequirementsView';
import { SlotsView } from './SlotsView';
import { SyncView } from './SyncView';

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

export function DesignView({
  scenario,
  problems,
  shells,
}: ViewProps & { problems: Problem[]; shells: ShellFigures[] }): ReactNode {
  const views = {
    ...analysisViews('design', scenario),
    requirements: <RequirementsView scenario={scenario} problems={problems} />,
    overview: <Overview scenario={scenario} shells={shells} />,
    globe: <GlobeView scenario={scenario} />,
    orbits: scenario.shells.some(isList) && <OrbitsView scenario={scenario} problems={problems} />,
    slots: <SlotsView scenario={scenario} />,
    cycles: <CyclesView scenario={scenario} />,
    sync: <SyncView scenario={scenario} />,
  };
  return <Topics tab="design" views={views} />;
}
