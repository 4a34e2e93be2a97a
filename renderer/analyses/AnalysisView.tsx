import { IconFileZip } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import {
  ANALYSES,
  ANALYSIS_NAMES,
  blocksOf,
  type AnalysisName,
  type ResultOf,
} from '../../app/analyses/registry';
import type { Block } from '../../app/blocks';
import type { Metric } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { Tab } from '../../app/views';
import { Blocks } from '../components/Blocks';
import { IconButton } from '../components/IconButton';
import { LiveResult } from '../components/LiveResult';
import { Warnings } from '../components/Warnings';
import { timeSteppedRemedy } from '../coverage/timeSteppedRemedy';
import { edit } from '../state/editor';
import { exportFile } from '../state/exportActions';
import { useOwnSample } from '../state/ownSample';
import { useLive } from '../state/useLive';
import { SettingFields } from './settings';

interface Props<Name extends AnalysisName> {
  name: Name;
  scenario: Scenario;
  metric?: Metric;
  /** Controls that stand before its settings. */
  children?: ReactNode;
  /** Controls that follow its settings. */
  further?: ReactNode;
  /** Controls in a row of their own, which stay when there is no result. */
  controls?: (result?: ResultOf<Name>) => ReactNode;
  /** A form that stands beside the result, and stays when there is none. */
  aside?: (result?: ResultOf<Name>) => ReactNode;
  /** Controls that need the result, above it. */
  lead?: (result: ResultOf<Name>) => ReactNode;
  /** What the user can do about the answer, which they follow. */
  actions?: (result: ResultOf<Name>) => ReactNode;
  /** Replaces the blocks that a report would show. It must not change between renders. */
  present?: (result: ResultOf<Name>) => Block[];
  rowActions?: (result: ResultOf<Name>, index: number) => ReactNode;
  /** The file of the table that has those, if it is not the first. */
  actionsOf?: string;
}

/** Any analysis: its settings, its live result, and its export. */
export function AnalysisView<Name extends AnalysisName>(props: Props<Name>): ReactNode {
  const { name, scenario, metric, children, controls, lead, present, rowActions, actionsOf } =
    props;
  const live = useLive(ANALYSES[name].title, 'analysis.run', { scenario, name, metric });
  const { data } = live;
  useOwnSample(Boolean(data?.samplingWarnings));
  const result = data?.kind === name ? (data as ResultOf<Name>) : undefined;
  const blocks = useMemo(
    () => (result && present ? present(result) : data ? blocksOf(data) : []),
    [data, result, present],
  );
  const save = (): void => exportFile('export.analyses', { scenario, names: [name] });
  const shown = (
    <LiveResult live={live} remedy={timeSteppedRemedy}>
      {() => (
        <>
          <Warnings warnings={data?.samplingWarnings} />
          {result && lead?.(result)}
          <Blocks
            blocks={blocks}
            wholeBlocks={present && data && (() => blocksOf(data))}
            afterAnswer={result && props.actions?.(result)}
            actionsOf={actionsOf}
            rowActions={result && rowActions && ((index) => rowActions(result, index))}
          />
        </>
      )}
    </LiveResult>
  );
  return (
    <>
      {controls && <div className="toolbar">{controls(result)}</div>}
      <div className="toolbar" data-ends={ANALYSES[name].page === 'network' || undefined}>
        {children}
        <SettingFields scenario={scenario} settings={ANALYSES[name].settings} edit={edit} />
        {props.further}
        <IconButton
          ml="auto"
          label="Save this analysis as PDF and CSV"
          icon={IconFileZip}
          onClick={save}
        />
      </div>
      {props.aside ? (
        <div className="beside">
          {props.aside(result)}
          <div className="stack">{shown}</div>
        </div>
      ) : (
        shown
      )}
    </>
  );
}

/** A view for each analysis of a tab, made of its settings and blocks. The tab replaces any that needs more. */
export function analysisViews(
  tab: Tab,
  scenario: Scenario,
): Partial<Record<AnalysisName, ReactNode>> {
  return Object.fromEntries(
    ANALYSIS_NAMES.filter((name) => ANALYSES[name].page === tab).map((name) => [
      name,
      <AnalysisView key={name} name={name} scenario={scenario} />,
    ]),
  );
}
