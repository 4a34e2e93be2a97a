import type { ReactNode } from 'react';
import { formatShort } from '../../app/basics/format';
import { planOf } from '../../app/network/plan';
import { NETWORK_FIELDS } from '../../app/network/settings';
import type { ShellFigures } from '../../app/shells/shells';
import type { ViewProps } from '../analyses/settings';
import { NumberField } from '../components/NumberField';
import { editNetwork } from './networkActions';

export interface NetworkProps extends ViewProps {
  shells: ShellFigures[];
}

type Key = keyof typeof NETWORK_FIELDS;

/** Fields of the network. One that is empty shows what is used in its place. */
export function NetworkFields({
  scenario,
  shells,
  keys,
  blanks,
}: NetworkProps & { keys: Key[]; blanks?: Partial<Record<Key, string>> }): ReactNode {
  const plan = planOf(
    scenario,
    shells.filter(({ enabled }) => enabled),
  );
  const usual: Record<Key, string> = {
    durationS: formatShort(plan.stepS * plan.steps),
    stepS: formatShort(plan.stepS),
    groundRangeKm: 'by beam',
    satelliteGbps: formatShort(plan.satelliteGbps),
    linkGbps: 'no limit',
    gatewayGbps: 'no limit',
    kbpsPerPerson: formatShort(plan.kbpsPerPerson ?? 0),
  };
  return keys.map((key) => (
    <NumberField
      key={key}
      field={NETWORK_FIELDS[key]}
      value={scenario.network?.[key]}
      blank={blanks?.[key] ?? usual[key]}
      onChange={(value?: number) => editNetwork({ [key]: value })}
    />
  ));
}
