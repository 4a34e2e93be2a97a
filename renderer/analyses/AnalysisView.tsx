import { IconFileZip } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import type { Block } from '../../app/analyses/blocks';
import type { Analysis, AnalysisName } from '../../app/analyses/results';
import { ANALYSIS_TITLES, blocksOf } from '../../app/analyses/sections';
import type { Metric } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { Blocks } from '../components/Blocks';
import { IconButton } from '../components/IconButton';
import { LiveResult } from '../components/LiveResult';
import { windowModeRemedy } from '../coverage/windowModeRemedy';
import { saveFile } from '../state/exportActions';
import { runJob } from '../state/jobs';
import { useLive } from '../state/useLive';

type Result<Name> = Extract<Analysis, { kind: Name }>;

interface Props<Name extends AnalysisName> {
  name: Name;
  scenario: Scenario;
  metric?: Metric;
  /** The analysis's settings. */
  children?: ReactNode;
  /** Controls that need the result, above it. */
  lead?: (result: Result<Name>) => ReactNode;
  /** Replaces the blocks that a report would show. It must not change between renders. */
  present?: (result: Result<Name>) => Block[];
  rowActions?: (result: Result<Name>, index: number) => ReactNode;
}

/** Any analysis: its settings, its live result, and its export. */
export function AnalysisView<Name extends AnalysisName>(props: Props<Name>): ReactNode {
  const { name, scenario, metric, children, lead, present, rowActions } = props;
  const live = useLive(ANALYSIS_TITLES[name], 'analysis.run', { scenario, name, metric });
  const { data } = live;
  const result = data?.kind === name ? (data as Result<Name>) : undefined;
  const blocks = useMemo(
    () => (result && present ? present(result) : data ? blocksOf(data) : []),
    [data, result, present],
  );
  const save = (): void =>
    saveFile(() => runJob('Exporting', 'export.analyses', { scenario, names: [name] }));
  return (
    <>
      <div className="toolbar">
        {children}
        <IconButton
          ml="auto"
          label="Save this analysis as PDF and CSV"
          icon={IconFileZip}
          onClick={save}
        />
      </div>
      <LiveResult live={live} remedy={windowModeRemedy}>
        {() => (
          <>
            {result && lead?.(result)}
            <Blocks
              blocks={blocks}
              rowActions={result && rowActions && ((index) => rowActions(result, index))}
            />
          </>
        )}
      </LiveResult>
    </>
  );
}
