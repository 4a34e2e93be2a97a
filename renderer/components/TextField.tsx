import { Input } from '@mantine/core';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import { check } from '../../app/basics/validation';
import { FieldRow } from './FieldRow';
import { useTypedValue } from './useTypedValue';

interface Props {
  label: string;
  help: string;
  value: string;
  schema: z.ZodType;
  /** Brings other ways of writing the value into the schema's form. */
  tidy?: (text: string) => string;
  onChange: (value: string) => void;
}

export function TextField({
  label,
  help,
  value,
  schema,
  tidy = String,
  onChange,
}: Props): ReactNode {
  const { error, inputProps } = useTypedValue<string>(label, value, onChange, String, (text) => {
    const problem = check(schema, tidy(text)).problems.at(0);
    return problem ? { error: problem.message } : { value: tidy(text) };
  });
  return (
    <FieldRow
      isWide
      label={label}
      help={help}
      error={error}
      control={(props) => (
        <Input {...props} {...inputProps} size="xs" autoComplete="off" error={Boolean(error)} />
      )}
    />
  );
}
