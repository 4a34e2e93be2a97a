import { z } from 'zod';
import { FIELDS } from '../basics/fields';
import { LIMITS } from '../basics/limits';
import { choiceOf, numberIn, objectOf, textOf } from '../basics/validation';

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

/** Where coverage matters: the union of its parts, within the region. With no parts, the whole region. */
export const targetSchema = objectOf({
  bands: z
    .array(objectOf({ southDeg: numberIn(FIELDS.southDeg), northDeg: numberIn(FIELDS.northDeg) }))
    .max(32)
    .optional(),
  countries: z.array(textOf(100)).max(300).optional(),
  areas: z.array(areaSchema).max(32).optional(),
  weight: choiceOf(['area', 'population']).optional(),
});

export const siteSchema = objectOf({
  name: textOf(LIMITS.nameLength),
  latDeg: numberIn(FIELDS.latDeg),
  lonDeg: numberIn(FIELDS.lonDeg),
});

export type Target = z.output<typeof targetSchema>;
export type Area = z.output<typeof areaSchema>;
export type Site = z.output<typeof siteSchema>;

export function hasParts({ bands = [], countries = [], areas = [] }: Target): boolean {
  return bands.length + countries.length + areas.length > 0;
}

/** The target, unless it changes nothing. */
export function effectiveTarget({ target }: { target?: Target }): Target | undefined {
  return target && (hasParts(target) || target.weight === 'population') ? target : undefined;
}
