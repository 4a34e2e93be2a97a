import type { NumberField } from '../basics/fields';
import type { Bound } from './figure';

type Quantity = Pick<NumberField, 'unit' | 'min' | 'max' | 'step'>;

const QUANTITIES = {
  S: { unit: 's', min: 0, max: 1e8, step: 60 },
  Pct: { unit: '%', min: 0, max: 100, step: 0.1 },
  Ms: { unit: 'ms', min: 0, max: 1e5 },
  Km: { unit: 'km', min: -10_000, max: 10_000 },
  '': { unit: '', min: 0, max: 1000 },
} satisfies Record<string, Quantity>;

type Key = `${'most' | 'least'}${keyof typeof QUANTITIES}`;

/** The requirement `{ kind, [key]: limit }`. Its key says which side is limited, and in what unit. */
export function limitOn<const Kind extends string, const Own extends Key>(
  kind: Kind,
  key: Own,
  title: string,
  start: number,
): Bound & { kind: Kind; key: Own; terms?: undefined } {
  const side = key.startsWith('most') ? 'most' : 'least';
  const quantity: Quantity = QUANTITIES[key.slice(side.length) as keyof typeof QUANTITIES];
  const subject = title.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
  const isTime = quantity.unit === 's';
  return {
    kind,
    key,
    field: {
      ...quantity,
      label: `At ${side}`,
      help: `The ${side === 'most' ? 'highest' : 'lowest'} ${subject} that is acceptable${isTime ? ', such as 30 min or 2 h' : ''}.`,
    },
    title,
    subject,
    starter: () => start,
    describe: (limit) => `${title} of at ${side} ${limit} ${isTime ? '' : quantity.unit}`.trim(),
  };
}
