import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { CallInput, CallName, CallOutput } from '../../app/api';
import type { Failure } from '../../app/basics/errors';
import { enterLive, leaveLive, setCancelled, workOf } from './liveCalls';
import { isScenarioPage, useSession } from './session';

export interface Live<Output, Input = unknown> {
  /** The newest answer, which may be for an older input. */
  data?: Output;
  answered?: Input;
  isStale: boolean;
  /** Why the present input has no answer. */
  failure?: Failure;
  retry: () => void;
}

/** Keeps a call's answer up to date with its input. With no input, nothing runs. */
export function useLive<Name extends CallName>(
  label: string,
  name: Name,
  input: CallInput<Name> | undefined,
): Live<CallOutput<Name>, CallInput<Name>> {
  const [[slot, latest]] = useState(() => {
    const { page, openId } = useSession.getState();
    const own = { label, name, ownerId: isScenarioPage(page) ? openId : undefined };
    return [own, enterLive(own)] as const;
  });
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
  useEffect(() => () => leaveLive(slot, latest), [slot, latest]);
  const { answer, failed } = useSyncExternalStore(latest.subscribe, latest.snapshot);
  return {
    data: answer?.output,
    answered: answer?.question.input,
    isStale: answer?.question.key !== key,
    failure: failed && failed.key === key ? failed.failure : undefined,
    retry() {
      setCancelled(label, question?.work ?? '', false);
      latest.retry();
    },
  };
}
