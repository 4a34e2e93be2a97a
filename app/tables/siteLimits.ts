import { formatNumber, formatShort } from '../basics/format';
import type { Horizon, Site } from '../coverage/serviceArea';
import { GATEWAY_MASK_DEG } from '../network/settings';
import { tableOf, type Column, type Table } from './table';

const MOST_SITES = 40;
const MOST_POINTS = 8;

const COLUMNS: Column[] = [
  { key: 'name', label: 'Site' },
  { key: 'role', label: 'Role' },
  { key: 'latDeg', label: 'Latitude', unit: '°', format: 'short' },
  { key: 'lonDeg', label: 'Longitude', unit: '°', format: 'short' },
  { key: 'minElevationDeg', label: 'Min. elevation', unit: '°', format: 'short' },
  { key: 'gsoAvoidanceDeg', label: 'GSO arc avoidance', unit: '°', format: 'short' },
  { key: 'terrain', label: 'Terrain mask (azimuth and elevation)' },
];

function describeHorizon(horizon: Horizon): string {
  return horizon.length > MOST_POINTS
    ? `${formatNumber(horizon.length)} points, up to ${formatShort(Math.max(...horizon.map(([, deg]) => deg)))}°`
    : horizon.map((point) => point.map((deg) => `${formatShort(deg)}°`).join(' ')).join('; ');
}

/** The gateways, and the sites that have limits of their own. */
export function siteLimitTable(sites: Site[] = []): Table | undefined {
  const limited = sites.filter(
    (site) => site.gateway || site.minElevationDeg || site.gsoAvoidanceDeg || site.horizon,
  );
  if (!limited.length) return undefined;
  return tableOf(
    limited.length > MOST_SITES
      ? `The first ${MOST_SITES} of ${formatNumber(limited.length)} sites with limits of their own`
      : 'Sites with limits of their own',
    COLUMNS,
    limited.slice(0, MOST_SITES).map(({ gateway, horizon, ...site }) => ({
      ...site,
      minElevationDeg: site.minElevationDeg ?? (gateway ? GATEWAY_MASK_DEG : undefined),
      role: gateway ? 'gateway' : 'user',
      terrain: horizon && describeHorizon(horizon),
    })),
  );
}
