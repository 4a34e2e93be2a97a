import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  currencySchema,
  isExample,
  LEFT_OUT,
  PRICE_FIELDS,
  PRICE_KEYS,
  withExamples,
  withPrice,
  type PriceKey,
  type Prices,
} from '../../app/deployment/prices';
import { NumberField } from './NumberField';
import { TextField } from './TextField';

interface Props {
  prices?: Prices;
  onChange: (prices: Prices, gesture?: string) => void;
}

export function PriceField({ name, prices = {}, onChange }: Props & { name: PriceKey }): ReactNode {
  const field = PRICE_FIELDS[name];
  return (
    <NumberField
      field={field}
      value={prices[name]}
      blank={LEFT_OUT[name].words}
      tag={isExample(prices, name) ? 'example' : undefined}
      onChange={(value?: number) => onChange(withPrice(prices, name, value), `price ${name}`)}
    />
  );
}

export function PriceFields({ prices = {}, onChange }: Props): ReactNode {
  const blanks = PRICE_KEYS.filter((key) => prices[key] === undefined).length;
  return (
    <>
      <TextField
        label="Currency"
        help="Every price is in millions (M) of this currency."
        schema={currencySchema}
        value={prices.currency ?? ''}
        onChange={(currency) =>
          onChange({ ...prices, currency: currency || undefined }, 'currency')
        }
      />
      {PRICE_KEYS.map((name) => (
        <PriceField key={name} name={name} prices={prices} onChange={onChange} />
      ))}
      {blanks > 0 && (
        <Button variant="light" size="compact-sm" onClick={() => onChange(withExamples(prices))}>
          Fill with examples
        </Button>
      )}
    </>
  );
}
