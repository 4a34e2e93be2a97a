import { create } from 'zustand';
import { badInput, TrackweaveError } from '../../app/basics/errors';

/** The labels of the fields on screen whose text cannot be read. Each stands over an earlier value. */
export const useFieldErrors = create<{ labels: Map<string, string> }>(() => ({
  labels: new Map(),
}));

/** Notes a field's error until the function that it returns is called. */
export function noteFieldError(id: string, label: string): () => void {
  useFieldErrors.setState(({ labels }) => ({ labels: new Map(labels).set(id, label) }));
  return () =>
    useFieldErrors.setState(({ labels }) => ({
      labels: new Map([...labels].filter(([other]) => other !== id)),
    }));
}

export function useHasFieldError(): boolean {
  return useFieldErrors(({ labels }) => labels.size > 0);
}

export function fieldError(): TrackweaveError | undefined {
  const [label] = useFieldErrors.getState().labels.values();
  if (!label) return undefined;
  return badInput(
    `“${label}” is in error. Correct it, or press Escape in it to go back to its last value.`,
  );
}

/** No action may run on the earlier value of a field that is in error. */
export function refuseFieldError(): void {
  const error = fieldError();
  if (error) throw error;
}
