import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { updateSession, useSession } from '../state/session';

interface Props {
  /** The page, under which the choice is remembered. */
  page: string;
  topics: Record<string, { label: string; view: ReactNode }>;
}

/** The questions of one page, of which one is shown at a time. */
export function Topics({ page, topics }: Props): ReactNode {
  const remembered = useSession((session) => session.topics[page]);
  const topic = Object.hasOwn(topics, remembered) ? remembered : Object.keys(topics)[0];
  return (
    <>
      <SegmentedControl
        className="topics"
        aria-label="Topic"
        withItemsBorders={false}
        transitionDuration={0}
        value={topic}
        data={Object.entries(topics).map(([value, { label }]) => ({ value, label }))}
        onChange={(chosen) =>
          updateSession({ topics: { ...useSession.getState().topics, [page]: chosen } })
        }
      />
      <div key={topic} className="stack">
        {topics[topic].view}
      </div>
    </>
  );
}
