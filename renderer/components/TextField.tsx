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
  onChange: (value: string) => void;
}

export function TextField({ label, help, value, schema, onChange }: Props): ReactNode {
  const { error, inputProps } = useTypedValue<string>(value, onChange, String, (text) => {
    const problem = check(schema, text).problems.at(0);
    return problem ? { error: problem.message } : { value: text };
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
