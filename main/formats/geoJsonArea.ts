import { badInput, fromSource } from '../../app/basics/errors';
import { formatNumber } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { validate } from '../../app/basics/validation';
import { areaSchema, type Area } from '../../app/coverage/target';
import type { NamedFile } from '../../app/results';
import { parseJson } from './json';
import { decodeText } from './text';
import { numberOf } from './values';

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Text that is no number is left for the schema to quote. */
function coordinateOf(value: unknown): unknown {
  return typeof value === 'string' && !Number.isNaN(numberOf(value)) ? numberOf(value) : value;
}

function polygonsIn(node: unknown): unknown[] {
  const { type, coordinates, geometry, geometries, features } = (node ?? {}) as Record<
    string,
    unknown
  >;
  if (type === 'Polygon') return [coordinates];
  if (type === 'MultiPolygon') return listOf(coordinates);
  return [...(geometry ? [geometry] : []), ...listOf(geometries), ...listOf(features)].flatMap(
    polygonsIn,
  );
}

/** Every polygon of a GeoJSON document, as one area named after the file. Heights are dropped. */
export function areaOf(name: string, json: unknown): Area {
  const polygons = polygonsIn(json).map((rings) =>
    listOf(rings).map((ring) =>
      listOf(ring).map((position) => listOf(position).slice(0, 2).map(coordinateOf)),
    ),
  );
  if (!polygons.length) throw badInput('has no Polygon or MultiPolygon, so it encloses no area.');
  const corners = polygons.flat(2).length;
  if (corners > LIMITS.areaCorners) {
    throw badInput(
      `has ${formatNumber(corners)} corners and the limit is ${formatNumber(LIMITS.areaCorners)}; simplify it first.`,
    );
  }
  return validate(areaSchema, {
    name: name.replace(/^.*[/\\]|\.\w+$/g, '').slice(0, LIMITS.nameLength),
    polygons,
  });
}

export function readAreaFile({ name, bytes }: NamedFile): Area {
  return fromSource(name, () => areaOf(name, parseJson(decodeText(bytes))));
}
