import { Pagination } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { FIELDS } from '../../app/basics/fields';
import { formatNumber } from '../../app/basics/format';
import { siteSchema, type Site } from '../../app/coverage/serviceArea';
import { GATEWAY_MASK_DEG, GATEWAY_RULE } from '../../app/network/settings';
import type { FieldKey } from '../../app/shells/kind';
import { editSite, removeSite } from '../editor/siteActions';
import { ChoiceField } from './ChoiceField';
import { Collapsible } from './Collapsible';
import { HorizonField } from './HorizonField';
import { IconButton } from './IconButton';
import { NumberField } from './NumberField';
import { TextField } from './TextField';

const BESIDE_BEAM =
  'For a user, the shell’s limit also applies. For a gateway, only this limit applies.';
const OWN_LIMITS = {
  minElevationDeg: {
    ...FIELDS.minElevationDeg,
    label: 'Min. elev.',
    help: `The site’s own minimum elevation. ${BESIDE_BEAM}`,
  },
  gsoAvoidanceDeg: {
    ...FIELDS.gsoAvoidanceDeg,
    label: 'GSO arc',
    help: `The site’s own avoidance of the geostationary arc. ${BESIDE_BEAM}`,
  },
};
const TITLES = { all: 'Sites', gateways: 'Gateways', users: 'Demand at sites' };
const PAGE_SITES = 20;

type Kind = keyof typeof TITLES;

function SiteRow({ site, at, only }: { site: Site; at: number; only: Kind }): ReactNode {
  const set = (change: Partial<Site>): void => editSite(at, change);
  const values: Record<string, unknown> = site;
  const number = (key: keyof Site & FieldKey, blank?: string): ReactNode => (
    <NumberField
      field={{ ...FIELDS, ...OWN_LIMITS }[key]}
      value={values[key] as number}
      blank={blank}
      onChange={(value?: number) => set({ [key]: value })}
    />
  );
  return (
    <div
      className="site"
      data-has-role={only === 'all' || undefined}
      data-kind={only}
      role="group"
      aria-label={`Site ${at + 1}`}
    >
      <TextField
        label="Name"
        help="What tables and plots call this site."
        value={site.name}
        schema={siteSchema.shape.name}
        onChange={(name) => set({ name })}
      />
      {only === 'all' && (
        <ChoiceField
          label="Role"
          help={`A user is served by the shells’ beams. A gateway is a ground station. ${GATEWAY_RULE}`}
          value={site.gateway ? 'gateway' : 'user'}
          choices={{ user: 'User', gateway: 'Gateway' }}
          onChange={(role) => set({ gateway: role === 'gateway' || undefined })}
        />
      )}
      {number('latDeg')}
      {number('lonDeg')}
      {number('minElevationDeg', site.gateway ? String(GATEWAY_MASK_DEG) : 'shell’s')}
      {number('gsoAvoidanceDeg', site.gateway ? 'none' : 'shell’s')}
      <HorizonField value={site.horizon} onChange={(horizon) => set({ horizon })} />
      {number(only === 'users' ? 'demandGbps' : 'heightM', '0')}
      <IconButton label={`Remove ${site.name}`} icon={IconX} onClick={() => removeSite(at)} />
    </div>
  );
}

/** The scenario's sites, or those of one kind, to edit. */
export function SiteList({ sites, only = 'all' }: { sites: Site[]; only?: Kind }): ReactNode {
  const [wanted, setPage] = useState(1);
  const shown = [...sites.entries()].filter(
    ([, { gateway = false }]) => only === 'all' || gateway === (only === 'gateways'),
  );
  const pages = Math.ceil(shown.length / PAGE_SITES);
  const page = Math.min(wanted, pages);
  return (
    pages > 0 && (
      <div className="card flush">
        <Collapsible
          name={`${TITLES[only]} (${formatNumber(shown.length)})`}
          startsOpen={shown.length <= 6}
        >
          {shown.slice((page - 1) * PAGE_SITES, page * PAGE_SITES).map(([at, site]) => (
            <SiteRow key={at} site={site} at={at} only={only} />
          ))}
          <Pagination total={pages} value={page} onChange={setPage} />
        </Collapsible>
      </div>
    )
  );
}
