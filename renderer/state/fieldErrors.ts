import { create } from 'zustand';
import { badInput, TrackweaveError } from '../../app/basics/errors';

/** The labels of the fields on screen whose text cannot be read. Each stands over an earlier value. */
export const useFieldErrors = create<{ id: string; label: string }[]>(() => []);

/** Notes a field's error until the function that it returns is called. */
export function noteFieldError(id: string, label: string): () => void {
  useFieldErrors.setState((errors) => [...errors, { id, label }], true);
  return () => useFieldErrors.setState((errors) => errors.filter((one) => one.id !== id), true);
}

export function useHasFieldError(): boolean {
  return useFieldErrors((errors) => errors.length > 0);
}

export function fieldError(): TrackweaveError | undefined {
  const label = useFieldErrors.getState().at(0)?.label;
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
