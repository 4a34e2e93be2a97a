import { Input } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Horizon } from '../../app/coverage/serviceArea';
import { FieldRow } from './FieldRow';
import { readHorizon, showHorizon } from './typedHorizon';
import { useTypedValue } from './useTypedValue';

export function HorizonField({
  value,
  onChange,
}: {
  value?: Horizon;
  onChange: (value?: Horizon) => void;
}): ReactNode {
  const label = 'Terrain';
  const { error, inputProps } = useTypedValue(label, value, onChange, showHorizon, readHorizon);
  return (
    <FieldRow
      isWide
      label={label}
      help="The skyline, as pairs of azimuth and elevation in degrees: “90 0; 180 35; 270 0” is a hill to the south. It is linear between them, and across north. Two columns can be pasted."
      error={error}
      control={(props) => (
        <Input
          {...props}
          {...inputProps}
          size="xs"
          autoComplete="off"
          placeholder="az el; …"
          error={Boolean(error)}
        />
      )}
    />
  );
}
