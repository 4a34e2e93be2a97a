import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { describeCycle, type RepeatCycle } from '../../app/shells/chain';
import { editShell } from './shellActions';

/** The repeat cycles near an altitude that was typed for a chain. */
export function CycleOffer({ index, cycles }: { index: number; cycles: RepeatCycle[] }): ReactNode {
  return (
    <Stack gap={4} role="group" aria-label="Nearest repeat cycles">
      <p className="caption">The nearest altitudes at which it repeats:</p>
      {cycles.map((cycle) => (
        <Button
          key={cycle.days}
          variant="light"
          size="compact-xs"
          onClick={() =>
            editShell(index, {
              revolutions: cycle.revolutions,
              days: cycle.days,
              altitudeKm: undefined,
            })
          }
        >
          {describeCycle(cycle)}
        </Button>
      ))}
    </Stack>
  );
}
