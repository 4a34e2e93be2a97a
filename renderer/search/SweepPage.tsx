import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { DesignHeader, SaveProblem } from '../editor/DesignHeader';
import { EditorPanel } from '../editor/EditorPanel';
import type { Document } from '../state/editor';
import { useLive } from '../state/useLive';
import { SweepView } from './SweepView';

export function SweepPage({ document, tabs }: { document: Document; tabs: ReactNode }): ReactNode {
  const { draft, stored } = document;
  const check = useLive('Checking the design', 'design.check', { scenario: draft });
  return (
    <>
      <DesignHeader title={`Sweep ${draft.name}`} document={document} tabs={tabs} />
      <EditorPanel id={stored.id} draft={draft} check={check.data} />
      <main className="view">
        <Tabs.Panel value="sweep" className="stack">
          <SaveProblem document={document} />
          <SweepView id={stored.id} scenario={draft} />
        </Tabs.Panel>
      </main>
    </>
  );
}
