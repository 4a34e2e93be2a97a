import { Alert, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { RemedyButton } from './SmallButtons';

const MOST_SHOWN = 3;

export function Warnings({ warnings = [] }: { warnings?: string[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? warnings : warnings.slice(0, MOST_SHOWN);
  return (
    warnings.length > 0 && (
      <Alert color="orange" p="xs">
        <Stack gap={6}>
          {shown.map((warning, at) => (
            <p key={at} className="message">
              {warning}
            </p>
          ))}
        </Stack>
        {shown.length < warnings.length && (
          <RemedyButton onClick={() => setShowsAll(true)}>
            Show {warnings.length - shown.length} more
          </RemedyButton>
        )}
      </Alert>
    )
  );
}
