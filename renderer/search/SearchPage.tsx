import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useOpenDocument } from '../state/editor';
import { showTopic, useSession } from '../state/session';
import { ImproveView } from './ImproveView';
import { ScratchView } from './ScratchView';
import { SweepPage } from './SweepPage';

/** Find designs: from scratch, by improving the open design, or by sweeping it. */
export function SearchPage(): ReactNode {
  const document = useOpenDocument();
  const chosen = useSession((session) => session.topics.need);
  const way = document && (chosen === 'improve' || chosen === 'sweep') ? chosen : 'scratch';
  const tabs = (
    <Tabs.List>
      <Tabs.Tab value="scratch">From scratch</Tabs.Tab>
      <Tabs.Tab value="improve" disabled={!document}>
        Improve the open design
      </Tabs.Tab>
      <Tabs.Tab value="sweep" disabled={!document}>
        Parameter sweep
      </Tabs.Tab>
    </Tabs.List>
  );
  const key = document?.stored.id;
  return (
    <Tabs
      className="page"
      data-edits-design={way !== 'scratch' || undefined}
      value={way}
      onChange={(tab) => showTopic('need', tab!)}
    >
      {way === 'scratch' && <ScratchView tabs={tabs} />}
      {way === 'improve' && <ImproveView key={key} document={document!} tabs={tabs} />}
      {way === 'sweep' && <SweepPage key={key} document={document!} tabs={tabs} />}
    </Tabs>
  );
}
