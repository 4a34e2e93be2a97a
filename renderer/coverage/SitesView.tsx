import { Button } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { FIELDS } from '../../app/basics/fields';
import { LIMITS } from '../../app/basics/limits';
import type { Place } from '../../app/coverage/grid';
import { siteSchema, type Site } from '../../app/coverage/target';
import { AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { Collapsible } from '../components/Collapsible';
import { IconButton } from '../components/IconButton';
import { NumberField } from '../components/NumberField';
import { TextField } from '../components/TextField';
import { edit } from '../state/editor';

function editSites(change: (sites: Site[]) => Site[], gesture?: string): void {
  edit((draft) => ({ ...draft, sites: change(draft.sites ?? []).slice(0, LIMITS.sites) }), gesture);
}

export function addSite(place: Place): void {
  editSites((sites) => [...sites, { name: `Site ${sites.length + 1}`, ...place }]);
}

function SiteRow({ site, at }: { site: Site; at: number }): ReactNode {
  const set = (change: Partial<Site>): void =>
    editSites(
      (sites) => sites.with(at, { ...site, ...change }),
      `site ${at} ${Object.keys(change).join()}`,
    );
  return (
    <div className="toolbar" role="group" aria-label={`Site ${at + 1}`}>
      <TextField
        label="Name"
        help="What tables and plots call this site."
        value={site.name}
        schema={siteSchema.shape.name}
        onChange={(name) => set({ name })}
      />
      <NumberField
        field={FIELDS.latDeg}
        value={site.latDeg}
        onChange={(latDeg) => set({ latDeg })}
      />
      <NumberField
        field={FIELDS.lonDeg}
        value={site.lonDeg}
        onChange={(lonDeg) => set({ lonDeg })}
      />
      <IconButton
        label={`Remove ${site.name}`}
        icon={IconX}
        onClick={() => editSites((sites) => sites.toSpliced(at, 1))}
      />
    </div>
  );
}

export function SitesView({ scenario }: ViewProps): ReactNode {
  const { sites = [] } = scenario;
  return (
    <>
      {sites.length > 0 && (
        <div className="card flush">
          <Collapsible name={`Sites (${sites.length})`} startsOpen={sites.length <= 6}>
            {sites.map((site, at) => (
              <SiteRow key={at} site={site} at={at} />
            ))}
          </Collapsible>
        </div>
      )}
      <AnalysisView name="sites" scenario={scenario}>
        <Button
          variant="light"
          leftSection={<IconPlus size={14} />}
          onClick={() => addSite({ latDeg: 40, lonDeg: 0 })}
        >
          Add a site
        </Button>
      </AnalysisView>
    </>
  );
}
