import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { CallInput, CallName, CallOutput } from '../../app/api';
import { cancelled, type Failure } from '../../app/basics/errors';
import { checksumOf } from '../../app/basics/integers';
import { runJob } from './jobs';
import { LatestCall } from './latestCall';
import { updateSession, useSession } from './session';

export interface Live<Output, Input = unknown> {
  /** The newest answer, which may be for an older input. */
  data?: Output;
  answered?: Input;
  isStale: boolean;
  /** Why the present input has no answer. */
  failure?: Failure;
  retry: () => void;
}

const LABEL_KEYS = new Set(['name', 'notes', 'metric']);

const MOST_REMEMBERED = 64;
/** The long calls, whose views offer to compute again. */
const STAYS_CANCELLED = /^(coverage\.map|analysis\.run|compare\.(run|network|operations))$/;

/** Equal for inputs that need the same computation. */
function workOf(input: unknown): string {
  return JSON.stringify(input, (field, value: unknown) =>
    LABEL_KEYS.has(field) ? undefined : value,
  );
}

function setCancelled(mark: number, isCancelled: boolean): void {
  const others = useSession.getState().cancelled.filter((other) => other !== mark);
  updateSession({ cancelled: [...others, ...(isCancelled ? [mark] : [])].slice(-MOST_REMEMBERED) });
}

/** What the user has cancelled stays so, in every view and after a restart, until they ask again. */
async function runUnlessCancelled<Name extends CallName>(
  ...[label, name, input, abort]: Required<Parameters<typeof runJob<Name>>>
): Promise<CallOutput<Name>> {
  if (!STAYS_CANCELLED.test(name)) return runJob(label, name, input, abort);
  const mark = (): number => checksumOf(label + workOf(input));
  const { cancelled: marks } = useSession.getState();
  if (marks.length && marks.includes(mark())) throw cancelled();
  abort.signal.addEventListener(
    'abort',
    () => abort.signal.reason === 'superseded' || setCancelled(mark(), true),
  );
  return runJob(label, name, input, abort);
}

/** Keeps a call's answer up to date with its input. With no input, nothing runs. */
export function useLive<Name extends CallName>(
  label: string,
  name: Name,
  input: CallInput<Name> | undefined,
): Live<CallOutput<Name>, CallInput<Name>> {
  const [latest] = useState(
    () =>
      new LatestCall((asked: CallInput<Name>, abort) =>
        runUnlessCancelled(label, name, asked, abort),
      ),
  );
  const key = input && JSON.stringify(input);
  const question = useMemo(() => {
    if (key === undefined) return undefined;
    const asked = JSON.parse(key) as CallInput<Name>;
    return {
      input: asked,
      key,
      work: workOf(asked),
      isQuick: (asked as { isPreview?: boolean }).isPreview,
    };
  }, [key]);
  // Before the page is painted, so that the computation runs meanwhile.
  useLayoutEffect(() => latest.ask(question), [latest, question]);
  useEffect(() => () => latest.ask(undefined), [latest]);
  const { answer, failed } = useSyncExternalStore(latest.subscribe, latest.snapshot);
  return {
    data: answer?.output,
    answered: answer?.question.input,
    isStale: answer?.question.key !== key,
    failure: failed && failed.key === key ? failed.failure : undefined,
    retry() {
      setCancelled(checksumOf(label + question?.work), false);
      latest.retry();
    },
  };
}
