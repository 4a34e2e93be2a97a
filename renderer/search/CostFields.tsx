import type { ReactNode } from 'react';
import { CAMPAIGN_SETTINGS } from '../../app/analyses/campaign';
import { isPriced } from '../../app/deployment/prices';
import { SettingFields } from '../analyses/settings';
import { Collapsible } from '../components/Collapsible';
import { FieldError } from '../components/FieldRow';
import { PriceFields } from '../components/PriceFields';
import { errorAt } from '../editor/problems';
import type { Asking } from './searchFields';

const { firstLaunch, perLaunch, launchEveryDays, satellitesPerMonth, sparesPct } =
  CAMPAIGN_SETTINGS;
const LAUNCH_SETTINGS = { perLaunch, launchEveryDays, firstLaunch, satellitesPerMonth, sparesPct };

export function CostFields({ mission, edit, problems }: Asking): ReactNode {
  const { cost } = mission;
  const isSought = mission.search?.aim === 'cheapest';
  const error = errorAt(problems, 'cost');
  return (
    <Collapsible
      name="Prices and launches"
      summary={
        isPriced(cost) ? (cost.examples ? 'With example prices' : 'Your prices') : 'No prices'
      }
      key={String(isSought)}
      startsOpen={isSought}
      hasError={Boolean(error)}
    >
      {error && <FieldError>{error}</FieldError>}
      <PriceFields
        prices={cost}
        onChange={(prices, gesture) => edit((old) => ({ ...old, cost: prices }), gesture)}
      />
      <SettingFields scenario={mission} settings={LAUNCH_SETTINGS} edit={edit} />
    </Collapsible>
  );
}
