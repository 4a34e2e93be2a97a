import { Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import { describeProgress } from '../../app/search/chainState';
import { Empty } from '../components/Empty';
import type { SearchActivity } from '../state/searches';

/** A running search, with its best design so far. */
export function Searching({ running }: Pick<SearchActivity, 'running'>): ReactNode {
  if (!running) return null;
  const { stage, state } = running;
  const own = state && ('stage' in state ? state : state.scratch);
  return (
    <div aria-busy>
      <Empty title={stage === 'rounds' ? 'Searching…' : 'Checking the best designs…'}>
        <Loader size="sm" aria-hidden />
        <p className="answer" role="status">
          {state && describeProgress(state)}
        </p>
        {own?.stage === 'follow-up' && <p>Now trying other altitudes and limits.</p>}
        {own?.notice && <p className="prose">{own.notice}</p>}
      </Empty>
    </div>
  );
}
