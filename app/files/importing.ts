import { z } from 'zod';
import { FIELDS } from '../basics/fields';
import { numberIn } from '../basics/validation';

export const ASSUMED_ELEVATION_DEG = 25;

/** What a column of a table can mean. */
export const COLUMN_MEANINGS = {
  name: 'Name',
  system: 'System',
  altitudeKm: 'Altitude',
  inclinationDeg: 'Inclination',
  planes: 'Planes',
  perPlane: 'Satellites per plane',
  satellites: 'Satellites',
  phasing: 'Phasing',
  pattern: 'Pattern',
  planeSpacingDeg: 'Plane spacing',
  revolutions: 'Revolutions N',
  days: 'Days D',
  nodeLongitudeDeg: 'Node longitude',
  phaseDeg: 'Phase',
  minElevationDeg: 'Minimum elevation',
  nadirAngleDeg: 'Nadir angle',
  latDeg: 'Latitude',
  lonDeg: 'Longitude',
} as const;
export type Meaning = keyof typeof COLUMN_MEANINGS;

export const importOptionsSchema = z.object({
  /** A code page, where the file does not show its own. */
  encoding: z.string().max(40).optional(),
  decimal: z.enum(['.', ',']).optional(),
  ignoresChecksums: z.boolean().optional(),
  /** Columns, counted from 0, in place of the guessed ones; −1 is none. */
  mapping: z
    .partialRecord(z.enum(Object.keys(COLUMN_MEANINGS) as Meaning[]), z.int().min(-1))
    .optional(),
  /** The beam of shells whose file gives none. */
  minElevationDeg: numberIn(FIELDS.minElevationDeg).optional(),
  /** The groups to take, counted from 0; all, if left out. */
  picked: z.array(z.int().min(0)).optional(),
});
export type ImportOptions = z.output<typeof importOptionsSchema>;

export interface Skipped {
  line: number;
  reason: string;
}

/** Element sets in one shell, or the rows of a table that belong to one system. */
export interface ImportGroup {
  name: string;
  records: number;
  satellites?: number;
  /** Inclination and altitude of its members; a sample, if they are many. */
  points: [inclinationDeg: number, altitudeKm: number][];
}

export interface Inspection {
  format: string;
  content: 'elements' | 'orbits' | 'shells' | 'sites' | 'area' | 'scenario';
  records: number;
  skipped: Skipped[];
  groups: ImportGroup[];
  epochs?: { earliest: string; median: string; latest: string };
  /** For a table: its headings, the column taken for each meaning, and what the user must settle. */
  table?: { headings: string[]; mapping: Partial<Record<Meaning, number>>; questions: string[] };
}
