import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { viewOf, VIEWS, type Tab, type ViewName } from '../../app/views';
import { showTopic, useSession } from '../state/session';

interface Props {
  tab: Tab;
  /** A view that is left out does not apply to the scenario. */
  views: Partial<Record<ViewName, ReactNode>>;
}

/** A tab's row of views, of which one is shown at a time. */
export function Topics({ tab, views }: Props): ReactNode {
  const remembered = useSession((session) => viewOf(session, tab));
  const choices = Object.entries(VIEWS[tab])
    .map(([value, [label]]) => ({ value: value as ViewName, label }))
    .filter(({ value }) => Boolean(views[value]));
  const shown = views[remembered] ? remembered : choices[0].value;
  return (
    <>
      <SegmentedControl
        className="topics"
        aria-label="Topic"
        withItemsBorders={false}
        transitionDuration={0}
        value={shown}
        data={choices}
        onChange={(chosen) => showTopic(tab, chosen)}
      />
      <div key={shown} className="stack">
        {views[shown]}
      </div>
    </>
  );
}
