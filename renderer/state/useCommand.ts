import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useEffectEvent } from 'react';
import { COMMANDS, type Command } from '../../app/host/bridge';
import { bridge } from '../host/call';
import { undoesText, useTypingWatch } from './textUndo';

const commands = new EventTarget();

export function runCommand(command: Command): void {
  if ((command === 'undo' || command === 'redo') && undoesText()) document.execCommand(command);
  else commands.dispatchEvent(new Event(command));
}

/** Answers a menu item or shortcut while the component is on screen. */
export function useCommand(command: Command, handler: () => void): void {
  const handle = useEffectEvent(handler);
  useEffect(() => {
    const listener = (): void => handle();
    commands.addEventListener(command, listener);
    return () => commands.removeEventListener(command, listener);
  }, [command]);
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.altKey) return;
  const mod = event.ctrlKey || event.metaKey ? 'mod+' : '';
  const keys = `${mod}${event.shiftKey ? 'shift+' : ''}${event.key.toUpperCase()}`;
  const command = (Object.keys(COMMANDS) as Command[]).find((id) => COMMANDS[id].keys === keys);
  if (!command) return;
  // This also keeps the key from the native menu, so that the command runs once.
  event.preventDefault();
  runCommand(command);
}

/** Takes commands from the keyboard and from the host's menu. */
export function useCommandSources(): void {
  useWindowEvent('keydown', onKeyDown);
  useEffect(() => bridge.onCommand?.(runCommand), []);
  useTypingWatch();
}
