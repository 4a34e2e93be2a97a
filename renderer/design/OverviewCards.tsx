import { Loader } from '@mantine/core';
import { IconChevronRight } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { ANALYSES, PAGE_NAMES, type AnalysisName } from '../../app/analyses/registry';
import { leadingTiles, overviewAnalyses, type TileBlock } from '../../app/overview';
import type { Scenario } from '../../app/scenario/schema';
import type { ShellFigures } from '../../app/shells/shells';
import { tilesOf } from '../../app/tables/revisit';
import { formatCell } from '../../app/tables/table';
import { labelOfView, type Tab, type ViewName } from '../../app/views';
import { showTopic } from '../state/session';
import { useLive, type Live } from '../state/useLive';

const MOST_FIGURES = 2;

interface CardProps {
  tab: Tab;
  view: ViewName;
  live: Pick<Live<unknown>, 'isStale' | 'failure'>;
  block?: TileBlock;
}

/** A figure for earlier inputs is not shown, as a card has no room to say so. */
function Card({ tab, view, live: { isStale, failure }, block }: CardProps): ReactNode {
  const isBusy = isStale && !failure;
  const figures = (isStale ? [] : (block?.tiles ?? []))
    .filter(({ key }) => key !== 'satellites' && block!.values[key] !== undefined)
    .slice(0, MOST_FIGURES);
  return (
    <button
      type="button"
      className="card overview-card"
      aria-busy={isBusy}
      onClick={() => showTopic(tab, view)}
    >
      <span className="overview-link">
        {PAGE_NAMES[tab]} · {labelOfView(tab, view)}
        <IconChevronRight size={14} aria-hidden />
      </span>
      <span className="overview-figures">
        {figures.map((column) => (
          <span key={column.key} title={column.help}>
            <strong data-figure={column.key}>
              {formatCell(block!.values[column.key], column)}
              {column.unit && typeof block!.values[column.key] === 'number' && (
                <small> {column.unit}</small>
              )}
            </strong>
            <small>{column.label}</small>
          </span>
        ))}
        {isBusy && <Loader size="xs" />}
        {!isBusy && !figures.length && (
          <small>
            {failure?.code === 'cancelled'
              ? 'Cancelled'
              : 'No figure for this design. Open it to see why.'}
          </small>
        )}
      </span>
    </button>
  );
}

const hasEnded = ({ isStale, failure }: CardProps['live']): boolean => !isStale || Boolean(failure);

/** Each starts when the one before has ended, so that the first figures come first. */
function AnalysisCards({
  scenario,
  names: [name, ...rest],
}: {
  scenario?: Scenario;
  names: AnalysisName[];
}): ReactNode {
  const { title, page } = ANALYSES[name];
  const live = useLive(title, 'analysis.run', scenario && { scenario, name });
  const block = useMemo(() => live.data && leadingTiles(live.data), [live.data]);
  const state = scenario ? live : { isStale: true };
  return (
    <>
      <Card tab={page} view={name} live={state} block={block} />
      {rest.length > 0 && (
        <AnalysisCards
          key={rest[0]}
          scenario={hasEnded(state) ? scenario : undefined}
          names={rest}
        />
      )}
    </>
  );
}

interface Props {
  scenario: Scenario;
  isChanging: boolean;
  shells: ShellFigures[];
}

/** The main figures of the other tabs, each a link to its view. */
export function OverviewCards({ scenario, isChanging, shells }: Props): ReactNode {
  const asked = isChanging ? undefined : scenario;
  const live = useLive(
    'Computing coverage',
    'coverage.map',
    asked && { scenario, metric: 'minFold', isPreview: false, leads: true },
  );
  const proof = useLive(
    'Proving the coverage margin',
    'coverage.prove',
    asked && !live.isStale ? { scenario } : undefined,
  );
  const state = { isStale: isChanging || live.isStale || !hasEnded(proof), failure: live.failure };
  const tiles =
    live.data && tilesOf(live.data, { shells, proof: proof.failure ? undefined : proof.data });
  const names = overviewAnalyses(scenario);
  return (
    <div className="overview-cards" role="group" aria-label="Main figures">
      <Card
        tab="coverage"
        view="map"
        live={state}
        block={tiles && { tiles: tiles.leading, values: tiles.values }}
      />
      <AnalysisCards key={names[0]} scenario={hasEnded(state) ? asked : undefined} names={names} />
    </div>
  );
}
