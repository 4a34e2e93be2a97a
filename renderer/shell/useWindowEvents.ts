import { useWindowEvent } from '@mantine/hooks';
import { useEffect } from 'react';
import type { LibraryStatus } from '../../app/api';
import { newScenario } from '../../app/presets/starters';
import { readBrowserFile } from '../host/browserBridge';
import { listenForOpenedFiles, openFile } from '../import/importActions';
import { showCompare } from '../state/comparing';
import { hasEdits, hasUnsavedDocuments } from '../state/editor';
import { exportLibrary } from '../state/exportActions';
import { createScenario } from '../state/libraryActions';
import { queryClient } from '../state/queries';
import { updateSession, useSession } from '../state/session';
import { useCommand, useCommandSources } from '../state/useCommand';

const ACTS = 'button, [role=menuitem], figure';
/** Controls that are meant to be clicked several times in a row. */
const REPEATS =
  '[data-repeats], [aria-expanded], [role=tab], th button, .mantine-Pagination-root button';

/** A double click acts once, whatever the first click has put under the pointer. */
function ignoreSecondClick(event: MouseEvent): void {
  const target = event.target instanceof Element ? event.target : undefined;
  if (event.detail < 2 || !target?.closest(ACTS) || target.closest(REPEATS)) return;
  event.preventDefault();
  event.stopPropagation();
}

/** What the whole window answers, whatever page it shows: commands, dropped files, pastes and closing. */
export function useWindowEvents(): void {
  useCommandSources();
  useEffect(listenForOpenedFiles, []);
  useCommand('exportLibrary', exportLibrary);
  useCommand('new', () => createScenario(newScenario()));
  useCommand('open', () => openFile());
  useCommand('showDesign', () => updateSession({ page: 'design' }));
  useCommand('showCoverage', () => updateSession({ page: 'coverage' }));
  useCommand('showNetwork', () => updateSession({ page: 'network' }));
  useCommand('showDeployment', () => updateSession({ page: 'deployment' }));
  useCommand('showOperations', () => updateSession({ page: 'stability' }));
  useCommand('showSearch', () => updateSession({ page: 'need' }));
  useCommand('showCompare', showCompare);
  useCommand('toggleLibrary', () =>
    updateSession({ showsLibrary: !useSession.getState().showsLibrary }),
  );
  useWindowEvent('click', ignoreSecondClick, { capture: true });
  useWindowEvent('dragover', (event) => event.preventDefault());
  useWindowEvent('drop', (event) => {
    for (const file of event.dataTransfer?.files ?? []) {
      event.preventDefault();
      openFile(() => readBrowserFile(file));
    }
  });
  useWindowEvent('paste', ({ target, clipboardData }: ClipboardEvent) => {
    if (
      target instanceof Element &&
      target.closest('textarea, input:not([type=radio], [type=checkbox])')
    )
      return;
    const text = clipboardData?.getData('text/plain');
    // A spreadsheet puts a picture of its cells beside their text.
    if (text?.trim())
      return openFile(() =>
        Promise.resolve({ name: 'Pasted text', bytes: new TextEncoder().encode(text) }),
      );
    for (const file of clipboardData?.files ?? []) openFile(() => readBrowserFile(file));
  });
  useWindowEvent('beforeunload', (event) => {
    const isTemporary = queryClient.getQueryData<LibraryStatus>([
      'library',
      'status',
    ])?.temporaryBecause;
    if (!hasUnsavedDocuments() && !(isTemporary && hasEdits())) return;
    event.preventDefault();
    // Chromium before 119 ignores preventDefault here.
    Object.assign(event, { returnValue: 'unsaved' });
  });
}
