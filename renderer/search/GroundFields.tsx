import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { plural } from '../../app/basics/format';
import { withChangedSites } from '../../app/network/editing';
import { NETWORK_FIELDS } from '../../app/network/settings';
import { EXAMPLE_NAMES, EXAMPLE_RADIOS, exampleOf, withExample } from '../../app/radio/examples';
import { gatewaysOf, needsGateways, sourceOf } from '../../app/requirements/missions';
import { GATEWAY_CHOICES } from '../../app/scenario/searchSettings';
import { ChoiceField } from '../components/ChoiceField';
import { CitySearch } from '../components/CitySearch';
import { Collapsible } from '../components/Collapsible';
import { IconButton } from '../components/IconButton';
import { NumberField } from '../components/NumberField';
import { SwitchField } from '../components/SwitchField';
import { editSearch, type Asking } from './searchFields';

const MOST_LISTED = 12;

/** Shown once a requirement depends on gateways. */
export function GatewayFields(asking: Asking): ReactNode {
  const { mission, edit, designId } = asking;
  const {
    requirements = [],
    search = {},
    network,
    shells: [shell],
  } = mission;
  if (!requirements.some(needsGateways) && !search.gateways) return null;
  const gateways = gatewaysOf(mission);
  const isDemand = requirements.some((one) => sourceOf(one) === 'capacity');
  const choices = {
    given: gateways.length || !isDemand ? 'All of my gateways' : 'Wherever needed',
    ...GATEWAY_CHOICES,
  };
  return (
    <Collapsible startsOpen name="Gateways">
      <div className="label-above">
        <ChoiceField
          isWide
          label="Use"
          help="The search can propose the fewest gateways that its best design needs. With no gateways, every satellite is assumed to have a feeder link."
          value={search.gateways ?? 'given'}
          choices={choices}
          onChange={(chosen) =>
            editSearch(asking, { gateways: chosen === 'given' ? undefined : chosen })
          }
        />
      </div>
      {search.gateways !== 'cities' && (
        <>
          <CitySearch
            label="Add a gateway"
            onPick={(city) =>
              edit((old) =>
                gatewaysOf(old).some(({ name }) => name === `${city.name} gateway`)
                  ? old
                  : withChangedSites(old, (sites) => [
                      ...sites,
                      { ...city, name: `${city.name} gateway`, gateway: true },
                    ]),
              )
            }
          />
          {gateways.length > MOST_LISTED ? (
            <p className="caption">{plural(gateways.length, 'gateway')}</p>
          ) : (
            gateways.map((site, at) => (
              <div key={at} className="part">
                <span className="message">{site.name}</span>
                <IconButton
                  label={`Remove ${site.name}`}
                  icon={IconX}
                  onClick={() =>
                    edit((old) => {
                      let place = 0;
                      return withChangedSites(old, (sites) =>
                        sites.filter(({ gateway }) => !gateway || place++ !== at),
                      );
                    })
                  }
                />
              </div>
            ))
          )}
        </>
      )}
      {isDemand && (search.gateways || gateways.length > 0) && (
        <NumberField
          field={NETWORK_FIELDS.gatewayGbps}
          value={network?.gatewayGbps}
          blank="no limit"
          onChange={(gatewayGbps) =>
            edit((old) => ({ ...old, network: { ...old.network, gatewayGbps } }), 'gatewayGbps')
          }
        />
      )}
      {!designId && (
        <SwitchField
          label="Inter-satellite links"
          help="With ISLs, a satellite need not see a gateway itself."
          isOn={Boolean(shell.links)}
          onChange={(isOn) =>
            edit((old) => ({ ...old, shells: [{ ...shell, links: isOn ? 'auto' : undefined }] }))
          }
        />
      )}
    </Collapsible>
  );
}

/** Shown once a requirement depends on the radio. */
export function RadioField({ mission: { requirements = [], radio }, edit }: Asking): ReactNode {
  if (!radio && !requirements.some((one) => ['radio', 'capacity'].includes(sourceOf(one) ?? '')))
    return null;
  const example = radio ? (exampleOf(radio) ?? 'own') : 'none';
  const choices: Record<string, string> = {
    none: 'No radio',
    ...(example === 'own' && { own: 'Your own values' }),
    ...Object.fromEntries(EXAMPLE_NAMES.map((name) => [name, EXAMPLE_RADIOS[name].label])),
  };
  const choose = (chosen: string): void => {
    const name = EXAMPLE_NAMES.find((one) => one === chosen);
    edit((old) => (name ? withExample(old, name) : { ...old, radio: undefined }));
  };
  return (
    <ChoiceField
      isWide
      label="Radio"
      help="The radio sets the data rate, and limits a satellite’s capacity. Network › Radio edits its values in a scenario."
      value={example}
      choices={choices}
      onChange={choose}
    />
  );
}
