import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';

const MOST_SHOWN = 3;

export function Warnings({ warnings = [] }: { warnings?: string[] }): ReactNode {
  const rest = warnings.length > MOST_SHOWN ? [`… and ${warnings.length - MOST_SHOWN} more.`] : [];
  return (
    warnings.length > 0 && (
      <Alert color="orange" p="xs">
        <p className="message">{[...warnings.slice(0, MOST_SHOWN), ...rest].join('\n')}</p>
      </Alert>
    )
  );
}
