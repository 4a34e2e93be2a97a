import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { CallInput, CallName, CallOutput } from '../../app/api';
import type { Failure } from '../../app/basics/errors';
import { runJob } from './jobs';
import { LatestCall } from './latestCall';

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

/** Keeps a call's answer up to date with its input. With no input, nothing runs. */
export function useLive<Name extends CallName>(
  label: string,
  name: Name,
  input: CallInput<Name> | undefined,
): Live<CallOutput<Name>, CallInput<Name>> {
  const [latest] = useState(
    () => new LatestCall((asked: CallInput<Name>, abort) => runJob(label, name, asked, abort)),
  );
  const key = input && JSON.stringify(input);
  const question = useMemo(() => {
    if (key === undefined) return undefined;
    const asked = JSON.parse(key) as CallInput<Name>;
    const work = JSON.stringify(asked, (field, value: unknown) =>
      LABEL_KEYS.has(field) ? undefined : value,
    );
    return { input: asked, key, work };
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
    retry: latest.retry,
  };
}
