import { formatShort } from '../basics/format';
import type { Block } from '../blocks';
import { lacksCoverage, type RadioService, type SiteLink } from '../radio/results';
import { isFeeder, LINKS } from '../radio/settings';
import { tableOf, type Column } from '../tables/table';
import { dataFile } from './commonBlocks';
import { AVAILABILITY_COLUMN, RATE_COLUMN } from './radioPictures';

const MOST_LISTED = 200;

export const rateLabel = (service: RadioService): string =>
  lacksCoverage(service)
    ? 'Rate while in view'
    : `Rate at ${formatShort(service.radio.availabilityPct)} %`;

const siteRecord = ({ diverse, link, ...site }: SiteLink): object => ({
  ...site,
  link,
  linkName: LINKS[link],
  diverseRateMbps: diverse?.rateMbps,
  diverseLinkAvailabilityPct: diverse?.linkAvailabilityPct,
});

/** The links of the gateways, or those of the other sites. */
export function siteLinkBlock(service: RadioService, ofGateways: boolean): Block | undefined {
  const sites = service.sites
    .filter(({ link }) => isFeeder(link) === ofGateways)
    .slice(0, MOST_LISTED);
  const columns: Column[] = [
    { key: 'name', label: ofGateways ? 'Gateway' : 'Site' },
    { key: 'linkName', label: 'Link' },
    { ...RATE_COLUMN, key: 'clearRateMbps', label: 'Mean rate, clear sky' },
    { ...RATE_COLUMN, key: 'rateMbps', label: rateLabel(service) },
    { ...RATE_COLUMN, key: 'diverseRateMbps', label: `${rateLabel(service)}, two gateways` },
    { ...AVAILABILITY_COLUMN, key: 'linkAvailabilityPct', label: 'Link availability' },
    {
      ...AVAILABILITY_COLUMN,
      key: 'diverseLinkAvailabilityPct',
      label: 'Link availability, two gateways',
    },
  ];
  const table = tableOf(
    ofGateways ? 'Feeder links' : 'Links at the sites',
    columns,
    sites.map(siteRecord),
  );
  const caption = ofGateways
    ? 'Rates are for one antenna, to the nearest satellite. The second gateway sees the same satellite and fades independently, which is the most that site diversity can gain.'
    : undefined;
  return sites.length
    ? {
        file: ofGateways ? 'radio-gateways' : 'radio-sites',
        isShownOnly: true,
        table: { ...table, caption },
      }
    : undefined;
}

const SITE_KEYS = [
  'name',
  'latDeg',
  'lonDeg',
  'link',
  'rateMbps',
  'linkAvailabilityPct',
  'clearRateMbps',
];

export function siteLinkFile({ sites }: RadioService, ofGateways: boolean): Block | false {
  const own = sites.filter(({ link }) => isFeeder(link) === ofGateways);
  const keys = ofGateways
    ? [...SITE_KEYS, 'diverseRateMbps', 'diverseLinkAvailabilityPct']
    : SITE_KEYS;
  return (
    own.length > 0 &&
    dataFile(ofGateways ? 'radio-gateways' : 'radio-sites', keys, () => own.map(siteRecord))
  );
}
