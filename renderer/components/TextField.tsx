import { Input } from '@mantine/core';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import { check } from '../../app/basics/validation';
import { FieldRow, type RowProps } from './FieldRow';
import { useTypedValue, type Reading } from './useTypedValue';

interface Props extends Pick<RowProps, 'label' | 'help'> {
  value: string;
  schema: z.ZodType;
  /** Brings other ways of writing the value into the schema's form. */
  tidy?: (text: string) => string;
  onChange: (value: string) => void;
}

export function TextField({ value, schema, tidy = String, onChange, ...row }: Props): ReactNode {
  const read = (text: string): Reading<string> => {
    const problem = check(schema, tidy(text)).problems.at(0);
    return problem ? { error: problem.message } : { value: tidy(text) };
  };
  const { error, inputProps } = useTypedValue<string>(row.label, value, onChange, String, read);
  return (
    <FieldRow
      isWide
      {...row}
      error={error}
      control={(props) => (
        <Input {...props} {...inputProps} size="xs" autoComplete="off" error={Boolean(error)} />
      )}
    />
  );
}
