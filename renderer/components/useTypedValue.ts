import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ChangeEvent,
  type KeyboardEvent,
} from 'react';
import { noteFieldError } from '../state/fieldErrors';

export type Reading<Value> = { value: Value } | { error: string };

interface TypedValue {
  error?: string;
  inputProps: {
    value: string;
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => void;
    onFocus: () => void;
    onKeyDown: (event: KeyboardEvent) => void;
  };
}

/**
 * Text that stands for a value. Text that cannot be read stays in the field, and the value goes
 * back to what it was before the typing began, so that no half of it is kept. Enter ends the typing, and Escape gives it up.
 */
export function useTypedValue<Value>(
  label: string,
  value: Value,
  onChange: (value: Value) => void,
  show: (value: Value) => string,
  read: (text: string) => Reading<Value>,
): TypedValue {
  const [typed, setTyped] = useState<{ text: string; value: Value; error?: string }>();
  const beforeTyping = useRef(value);
  // A change from elsewhere, such as undo or a slider, replaces what was typed.
  const current = typed && Object.is(typed.value, value) ? typed : undefined;
  if (typed && !current) setTyped(undefined);
  const [id, isInError] = [useId(), Boolean(current?.error)];
  useLayoutEffect(
    () => (isInError ? noteFieldError(id, label) : undefined),
    [id, label, isInError],
  );
  return {
    error: current?.error,
    inputProps: {
      value: current?.text ?? show(value),
      onFocus: () => (beforeTyping.current = value),
      onChange: ({ target: { value: text } }) => {
        if (!current) beforeTyping.current = value;
        const reading = read(text);
        const next = 'value' in reading ? reading : { ...reading, value: beforeTyping.current };
        setTyped({ text, ...next });
        if (!Object.is(next.value, value)) onChange(next.value);
      },
      onKeyDown({ key }) {
        if (key === 'Escape') setTyped(undefined);
        if (key === 'Enter') beforeTyping.current = value;
      },
    },
  };
}
