import { useWindowEvent } from '@mantine/hooks';
import { openDocument } from './editor';

/** The box that was last typed in, if that did not change the design. */
let typedAside: EventTarget | null = null;
let draftBefore: unknown;

export function useTypingWatch(): void {
  // The page's own handlers run between these two.
  useWindowEvent('input', () => (draftBefore = openDocument()?.draft), { capture: true });
  useWindowEvent('input', ({ target }) => {
    typedAside = openDocument()?.draft === draftBefore ? target : null;
  });
}

/** Whether undo and redo belong to the text at the caret, or to a dialog, and not to the design. */
export function undoesText(): boolean {
  const box = document.activeElement;
  if (box?.closest('[role=dialog]')) return true;
  const isText = box?.matches('textarea, input:not([type=radio], [type=checkbox], [readonly])');
  return Boolean(isText) && (box === typedAside || !box!.closest('[data-edits-design]'));
}
