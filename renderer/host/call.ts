import { inPlainWords } from '../../app/analyses/plainPaths';
import type { CallInput, CallName, CallOutput } from '../../app/api';
import { cancelled, unwrap } from '../../app/basics/errors';
import type { CallContext } from '../../app/basics/progress';
import type { Bridge } from '../../app/host/bridge';
import type { Scenario } from '../../app/scenario/schema';
import { browserBridge } from './browserBridge';

/** The desktop's preload puts its bridge on the window. */
export const bridge: Bridge = (window as { trackweave?: Bridge }).trackweave ?? browserBridge;

// Starts apart from the calls of an earlier load of the page, which may still be running.
let lastCallId = Date.now() * 1000;

export async function call<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
  { signal, onProgress = () => {} }: CallContext = {},
): Promise<CallOutput<Name>> {
  if (signal?.aborted) throw cancelled();
  const callId = ++lastCallId;
  const cancel = (): void => bridge.cancel(callId);
  signal?.addEventListener('abort', cancel);
  const outcome = await bridge.call(callId, name, input, onProgress);
  signal?.removeEventListener('abort', cancel);
  // Where a file is read, paths are those of the file.
  if (
    'failure' in outcome &&
    !('file' in input && typeof input.file === 'object') &&
    !('bytes' in input)
  )
    outcome.failure.message = inPlainWords(
      outcome.failure,
      (input as { scenario?: Scenario }).scenario,
    );
  return unwrap(outcome) as CallOutput<Name>;
}
