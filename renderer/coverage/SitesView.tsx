import { Button, Pagination } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { FIELDS } from '../../app/basics/fields';
import { formatNumber } from '../../app/basics/format';
import { siteSchema, type Site } from '../../app/coverage/target';
import { AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { CitySearch } from '../components/CitySearch';
import { Collapsible } from '../components/Collapsible';
import { IconButton } from '../components/IconButton';
import { NumberField } from '../components/NumberField';
import { TextField } from '../components/TextField';
import { addSite, editSites } from '../editor/siteActions';

const MASK = {
  ...FIELDS.minElevationDeg,
  label: 'Mask',
  help: 'The site’s own lowest elevation, which holds beside each shell’s beam.',
};

function SiteRow({ site, at }: { site: Site; at: number }): ReactNode {
  const set = (change: Partial<Site>): void =>
    editSites(
      (sites) => sites.with(at, { ...site, ...change }),
      `site ${at} ${Object.keys(change).join()}`,
    );
  return (
    <div className="toolbar site" role="group" aria-label={`Site ${at + 1}`}>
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
      <NumberField
        field={MASK}
        value={site.minElevationDeg}
        blank="none"
        onChange={(minElevationDeg?: number) => set({ minElevationDeg })}
      />
      <NumberField
        field={FIELDS.heightM}
        value={site.heightM}
        blank="0"
        onChange={(heightM?: number) => set({ heightM })}
      />
      <IconButton
        label={`Remove ${site.name}`}
        icon={IconX}
        onClick={() => editSites((sites) => sites.toSpliced(at, 1))}
      />
    </div>
  );
}

const PAGE_SITES = 20;

function SiteList({ sites }: { sites: Site[] }): ReactNode {
  const [wanted, setPage] = useState(1);
  const pages = Math.ceil(sites.length / PAGE_SITES);
  const page = Math.min(wanted, pages);
  const first = (page - 1) * PAGE_SITES;
  return (
    pages > 0 && (
      <div className="card flush">
        <Collapsible name={`Sites (${formatNumber(sites.length)})`} startsOpen={sites.length <= 6}>
          {sites.slice(first, first + PAGE_SITES).map((site, at) => (
            <SiteRow key={first + at} site={site} at={first + at} />
          ))}
          <Pagination
            size="xs"
            total={pages}
            value={page}
            onChange={setPage}
            withControls={false}
            hideWithOnePage
          />
        </Collapsible>
      </div>
    )
  );
}

/** The scenario's sites, over an analysis of them. */
export function SitesView({ scenario, name }: ViewProps & { name: 'sites' | 'passes' }): ReactNode {
  const { sites = [] } = scenario;
  return (
    <>
      <div className="toolbar" data-ends>
        <CitySearch label="Add a site" onPick={addSite} />
        <Button
          variant="default"
          leftSection={<IconPlus size={14} />}
          onClick={() => addSite({ latDeg: 40, lonDeg: 0 })}
        >
          By coordinates
        </Button>
      </div>
      <SiteList sites={sites} />
      <AnalysisView name={name} scenario={scenario} />
    </>
  );
}
