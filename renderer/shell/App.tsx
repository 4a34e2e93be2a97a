import { Button, MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { PHASE_3 } from '../../app/presets/presets';
import { ComparePage } from '../compare/ComparePage';
import { Empty } from '../components/Empty';
import { ScenarioPage } from '../editor/ScenarioPage';
import { ImportDialog } from '../import/ImportDialog';
import { Library } from '../library/Library';
import { LibraryNotice } from '../library/LibraryNotice';
import { TrashPage } from '../library/TrashPage';
import { ManualDialog } from '../manual/ManualDialog';
import { PaperPage } from '../paper/PaperPage';
import { SearchPage } from '../search/SearchPage';
import { useOpenDocument } from '../state/editor';
import { createScenario } from '../state/libraryActions';
import { queryClient } from '../state/queries';
import { useSession } from '../state/session';
import { Header } from './Header';
import { QuestionDialog } from './QuestionDialog';
import { StatusBar } from './StatusBar';
import { cssVariables, THEME } from './theme';
import { useWindowEvents } from './useWindowEvents';

function Page(): ReactNode {
  const page = useSession((session) => session.page);
  const document = useOpenDocument();
  if (page === 'compare') return <ComparePage />;
  if (page === 'need') return <SearchPage />;
  if (page === 'paper') return <PaperPage />;
  if (page === 'trash') return <TrashPage />;
  if (document) return <ScenarioPage key={document.stored.id} document={document} />;
  return (
    <div className="page" data-plain>
      <Header title="No scenario is open" />
      <main className="view">
        <Empty title="Start from a preset">
          <Button onClick={() => createScenario(PHASE_3.scenario)}>
            Open {PHASE_3.scenario.name}
          </Button>
        </Empty>
      </main>
    </div>
  );
}

export function App(): ReactNode {
  const scheme = useSession((session) => session.colourScheme);
  useWindowEvents();
  return (
    <MantineProvider
      theme={THEME}
      cssVariablesResolver={cssVariables}
      defaultColorScheme="auto"
      forceColorScheme={scheme === 'auto' ? undefined : scheme}
    >
      <QueryClientProvider client={queryClient}>
        <div className="workstation">
          <LibraryNotice />
          <Library />
          <Page />
          <StatusBar />
        </div>
        <ImportDialog />
        <QuestionDialog />
        <ManualDialog />
        {/* Under a dialog, whose buttons they would hide. */}
        <Notifications position="bottom-right" zIndex={190} mb={20} />
      </QueryClientProvider>
    </MantineProvider>
  );
}
