import { useWindowEvent } from '@mantine/hooks';
import { useEffect } from 'react';
import { newScenario } from '../../app/scenario/defaults';
import { readBrowserFile } from '../host/browserFile';
import { hasUnsavedDocuments } from '../state/editor';
import { createScenario, openFile } from '../state/libraryActions';
import { updateSession, useSession } from '../state/session';
import { listenForCommands, useCommand } from '../state/useCommand';

/** What the whole window answers, whatever page it shows: commands, dropped files and closing. */
export function useWindowEvents(): void {
  useEffect(listenForCommands, []);
  useCommand('new', () => createScenario(newScenario()));
  useCommand('open', () => openFile());
  useCommand('showDesign', () => updateSession({ page: 'design' }));
  useCommand('showCoverage', () => updateSession({ page: 'coverage' }));
  useCommand('showStability', () => updateSession({ page: 'stability' }));
  useCommand('showOptimise', () => updateSession({ page: 'optimise' }));
  useCommand('showCompare', () => updateSession({ page: 'compare' }));
  useCommand('toggleLibrary', () =>
    updateSession({ showsLibrary: !useSession.getState().showsLibrary }),
  );
  useWindowEvent('dragover', (event) => event.preventDefault());
  useWindowEvent('drop', (event) => {
    for (const file of event.dataTransfer?.files ?? []) {
      event.preventDefault();
      openFile(() => readBrowserFile(file));
    }
  });
  useWindowEvent('beforeunload', (event) => {
    if (!hasUnsavedDocuments()) return;
    event.preventDefault();
    // Chromium before 119 ignores preventDefault here.
    Object.assign(event, { returnValue: 'unsaved' });
  });
}
