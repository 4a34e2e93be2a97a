import { z } from 'zod';
import { problem, type Problem } from '../basics/errors';
import { FIELDS } from '../basics/fields';
import { formatNumber } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { choiceOf, numberIn, objectOf, textOf } from '../basics/validation';
import { populationSchema } from './population';

const POSITION = 'must be a longitude and a latitude in degrees, such as [36.8, -1.3].';
const position = z.tuple(
  [
    z.number().min(-360, POSITION).max(360, POSITION),
    z.number().min(-90, POSITION).max(90, POSITION),
  ],
  POSITION,
);

export const areaSchema = objectOf({
  name: textOf(LIMITS.nameLength),
  /** As in a GeoJSON MultiPolygon: polygons, each an outer ring and then its holes. */
  polygons: z
    .array(z.array(z.array(position).min(3, 'a ring needs at least three corners.')).min(1))
    .min(1),
});

/** A terrain mask: the elevation of the skyline at some azimuths. It is linear between them, and wraps at north. */
const horizonSchema = z
  .array(
    z.tuple(
      [numberIn(FIELDS.azimuthDeg), numberIn(FIELDS.elevationDeg)],
      'must be an azimuth and an elevation in degrees, such as [90, 12.5].',
    ),
  )
  .min(1, 'needs at least one azimuth and elevation; leave it out for open ground.')
  .max(LIMITS.horizonPoints, `may have at most ${formatNumber(LIMITS.horizonPoints)} points.`);

export const siteSchema = objectOf({
  /** What routes and settings call it, where its name will not do. */
  id: textOf(LIMITS.nameLength).min(1, 'must not be empty.').optional(),
  name: textOf(LIMITS.nameLength),
  latDeg: numberIn(FIELDS.latDeg),
  lonDeg: numberIn(FIELDS.lonDeg),
  /** Its own mask, which holds beside each shell's beam. */
  minElevationDeg: numberIn(FIELDS.minElevationDeg).optional(),
  gsoAvoidanceDeg: numberIn(FIELDS.gsoAvoidanceDeg).optional(),
  horizon: horizonSchema.optional(),
  heightM: numberIn(FIELDS.heightM).optional(),
  rainRateMmH: numberIn(FIELDS.rainRateMmH).optional(),
  rainHeightKm: numberIn(FIELDS.rainHeightKm).optional(),
  /** A ground station. It feeds the network, relays and takes data down, and is no user. It sees by its own limits alone, by day and night. */
  gateway: z.boolean().optional(),
  demandGbps: numberIn(FIELDS.demandGbps).optional(),
});

export const sitesSchema = z
  .array(siteSchema)
  .max(LIMITS.sites, `may have at most ${formatNumber(LIMITS.sites)} sites.`);

/** Where coverage matters: the union of its parts, within the region. With no parts, the whole region. */
export const serviceAreaSchema = objectOf({
  bands: z
    .array(objectOf({ southDeg: numberIn(FIELDS.southDeg), northDeg: numberIn(FIELDS.northDeg) }))
    .max(32)
    .optional(),
  countries: z.array(textOf(100)).max(300).optional(),
  areas: z.array(areaSchema).max(32).optional(),
  weight: choiceOf(['area', 'population']).optional(),
  /** The people of a weight by population, in place of the built-in cities. */
  population: populationSchema.optional(),
  /** In place of all the above: the scenario's sites, or these. The region then bounds only the map. */
  sites: z
    .union([z.boolean(), sitesSchema], 'must be true or false, or a list of sites.')
    .optional(),
});

export type ServiceArea = z.output<typeof serviceAreaSchema>;
export type Area = z.output<typeof areaSchema>;
export type Horizon = z.output<typeof horizonSchema>;
export type Site = z.output<typeof siteSchema>;

export function hasParts({ bands = [], countries = [], areas = [] }: ServiceArea): boolean {
  return bands.length + countries.length + areas.length > 0;
}

/** The settings with the scenario's sites written into a service area that names them. */
export function withSites<Settings extends { target?: ServiceArea }>({
  coverage,
  sites = [],
}: {
  coverage: Settings;
  sites?: Site[];
}): Settings {
  if (coverage.target?.sites === true)
    return { ...coverage, target: { sites: sites.filter(({ gateway }) => !gateway) } };
  // A place that the service area lists is served as a user, though a gateway may stand there too.
  const listed = serviceSitesOf(coverage);
  return listed?.some(({ gateway }) => gateway)
    ? { ...coverage, target: { sites: listed.map((site) => ({ ...site, gateway: undefined })) } }
    : coverage;
}

/** How many satellites a site must see at once. One is enough for a gateway. */
export function foldNeededAt({ gateway }: Pick<Site, 'gateway'>, requiredFold: number): number {
  return gateway ? 1 : requiredFold;
}

/** The sites that are the service area, once `withSites` has written them in. */
export function serviceSitesOf({ target }: { target?: ServiceArea }): Site[] | undefined {
  return Array.isArray(target?.sites) ? target.sites : undefined;
}

/** The service area, if it weights the cells. */
export function weightedAreaOf({ target }: { target?: ServiceArea }): ServiceArea | undefined {
  return target && (hasParts(target) || target.weight === 'population') ? target : undefined;
}

export function bandProblems({ bands = [] }: ServiceArea = {}): Problem[] {
  return bands.flatMap(({ southDeg, northDeg }, at) =>
    northDeg > southDeg
      ? []
      : problem(`must be north of the southern edge, ${southDeg}°.`, 'bands', at, 'northDeg'),
  );
}
