import { check } from '../../../app/basics/validation';
import { siteSchema, type Site } from '../../../app/coverage/serviceArea';
import { CellReader, soundOr } from './cells';
import type { SheetRow } from './sheet';

export function siteIn(reader: CellReader, row: SheetRow, place: number): Site {
  const given = {
    name: reader.name(row, 'name') || `Site ${place + 1}`,
    latDeg: reader.coordinate(row, 'latDeg'),
    lonDeg: reader.coordinate(row, 'lonDeg'),
    minElevationDeg: reader.number(row, 'minElevationDeg'),
    heightM: reader.number(row, 'heightM'),
    demandGbps: reader.number(row, 'demandGbps'),
  };
  const { value, problems } = check(
    siteSchema,
    Object.fromEntries(Object.entries(given).filter(([, own]) => own !== undefined)),
  );
  return soundOr(value, problems);
}
