import { openDocument } from './editor';

/** The box that was last typed in, if that did not change the design. */
let typedAside: EventTarget | null = null;

export function watchTyping(): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let before: unknown;
  // The page's own handlers run between these two.
  window.addEventListener('input', () => (before = openDocument()?.draft), {
    signal,
    capture: true,
  });
  window.addEventListener(
    'input',
    ({ target }) => (typedAside = openDocument()?.draft === before ? target : null),
    { signal },
  );
  return () => listening.abort();
}

/** Whether undo and redo belong to the text at the caret, or to a dialog, and not to the design. */
export function undoesText(): boolean {
  const box = document.activeElement;
  if (box?.closest('[role=dialog]')) return true;
  const isText = box?.matches('textarea, input:not([type=radio], [type=checkbox], [readonly])');
  return Boolean(isText) && (box === typedAside || !box!.closest('[data-edits-design]'));
}
