import { Button, Group, NavLink } from '@mantine/core';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { paperSections } from '../../app/paper/sections';
import { PHASE_1_2, PHASE_3 } from '../../app/presets/presets';
import { Blocks } from '../components/Blocks';
import { ExportMenu } from '../components/ExportMenu';
import { LiveResult } from '../components/LiveResult';
import { Header } from '../shell/Header';
import { exportFile } from '../state/exportActions';
import { createScenario } from '../state/libraryActions';
import { useLive } from '../state/useLive';

const EXPORTS = { 'report.pdf': 'The study (PDF)', 'all.zip': 'The study and its tables (ZIP)' };

export function PaperPage(): ReactNode {
  const live = useLive('Recomputing the paper', 'paper.study', {});
  const sections = useMemo(() => (live.data ? paperSections(live.data) : []), [live.data]);
  const [chapter, setChapter] = useState(0);
  const viewRef = useRef<HTMLElement>(null);
  const goTo = (next: number): void => {
    setChapter(next);
    viewRef.current?.scrollTo(0, 0);
  };
  return (
    <div className="page">
      <Header title="The paper, reproduced">
        <ExportMenu files={EXPORTS} onExport={(file) => exportFile('export.paper', { file })} />
      </Header>
      <aside className="panel" aria-label="Chapters">
        {sections.map(({ title }, at) => (
          <NavLink
            key={title}
            component="button"
            label={`${at + 1}. ${title}`}
            active={at === chapter}
            onClick={() => goTo(at)}
          />
        ))}
        <div className="panel-actions stack">
          <p className="caption">Start a scenario from one of its designs:</p>
          {[PHASE_3, PHASE_1_2].map(({ id, scenario }) => (
            <Button key={id} variant="default" onClick={() => createScenario(scenario)}>
              {scenario.name}
            </Button>
          ))}
        </div>
      </aside>
      <main ref={viewRef} className="view stack">
        <LiveResult live={live}>
          {() => (
            <>
              <h2 className="chapter">{sections[chapter].title}</h2>
              <Blocks key={chapter} blocks={sections[chapter].blocks} />
              {chapter + 1 < sections.length && (
                <Group justify="end">
                  <Button onClick={() => goTo(chapter + 1)}>
                    Next: {sections[chapter + 1].title}
                  </Button>
                </Group>
              )}
            </>
          )}
        </LiveResult>
      </main>
    </div>
  );
}
