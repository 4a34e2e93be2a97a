import { badInput } from '../basics/errors';
import { formatNumber } from '../basics/format';
import { LIMITS } from '../basics/limits';

export function refuseIfTooLarge(sizeBytes: number): void {
  if (sizeBytes <= LIMITS.fileBytes) return;
  const megabytes = (bytes: number): string => formatNumber(Math.ceil(bytes / 2 ** 20));
  throw badInput(
    `is ${megabytes(sizeBytes)} MB and the limit is ${megabytes(LIMITS.fileBytes)} MB.`,
  );
}
