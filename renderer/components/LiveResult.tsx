import { Alert, Button, Group, Loader } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import type { Failure } from '../../app/basics/errors';
import { useHasFieldError } from '../state/fieldErrors';
import type { Live } from '../state/useLive';
import { Contained } from './Contained';

interface Props<Output> {
  live: Live<Output>;
  /** A way out of a failure, beside or in place of trying again. */
  remedy?: (failure: Failure) => ReactNode;
  /** The answer is a rough one, and a better one will follow. */
  isRefining?: boolean;
  children: (data: Output) => ReactNode;
}

const STALE_AFTER_MS = 400;

const TITLES: Partial<Record<Failure['code'], string>> = {
  'bad-input': 'An input needs fixing',
  'needs-window-mode': 'Steady-state mode does not apply',
  cancelled: 'Cancelled',
};

function reasonOf({ code, problems, message }: Failure): string {
  if (code === 'cancelled')
    return 'Nothing was computed for these inputs. The computation will not restart by itself.';
  return code === 'needs-window-mode' ? problems[0].message : message;
}

/** A live call's answer, dimmed and labelled while it no longer matches the inputs. */
export function LiveResult<Output>({
  live,
  remedy,
  isRefining,
  children,
}: Props<Output>): ReactNode {
  const { data, failure, retry } = live;
  // A field in error stands over an earlier value, which is the one that was computed.
  const isStale = useHasFieldError() || live.isStale;
  // A quick answer is replaced before anyone could take it for current, so it is not made to flicker.
  const [outdated, setOutdated] = useState<Output>();
  useEffect(() => {
    const timer = setTimeout(
      () => setOutdated(isStale ? data : undefined),
      isStale ? STALE_AFTER_MS : 0,
    );
    return () => clearTimeout(timer);
  }, [isStale, data]);
  const looksStale = isStale && (Boolean(failure) || outdated === data);
  const canRetry = failure && failure.code !== 'bad-input' && failure.code !== 'needs-window-mode';
  const isChoice = failure?.code === 'needs-window-mode' || failure?.code === 'cancelled';
  return (
    <>
      {failure && (
        <Alert
          color={isChoice ? undefined : 'orange'}
          title={TITLES[failure.code] ?? 'The computation failed'}
        >
          <p className="message">{reasonOf(failure)}</p>
          <Group gap="xs" mt={6}>
            {remedy?.(failure)}
            {canRetry && <Button onClick={retry}>Compute again</Button>}
          </Group>
        </Alert>
      )}
      {data === undefined ? (
        !failure && <Loader role="status" aria-label="Computing" size="sm" mx="auto" my={80} />
      ) : (
        <div
          className="stack live"
          data-stale={looksStale}
          aria-busy={(live.isStale || isRefining) && !failure}
        >
          {looksStale && <span className="stale-label">Out of date: inputs have changed</span>}
          <Contained>{children(data)}</Contained>
        </div>
      )}
    </>
  );
}
