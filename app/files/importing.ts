import { z } from 'zod';
import { TrackweaveError, type Failure } from '../basics/errors';
import { FIELDS } from '../basics/fields';
import { numberIn } from '../basics/validation';

export const ASSUMED_ELEVATION_DEG = 25;
/** How many records a preview shows as they were read. */
export const MOST_READINGS = 8;

/** What a column of a table can mean. */
export const COLUMN_MEANINGS = {
  name: 'Name',
  system: 'System',
  altitudeKm: 'Altitude',
  semiMajorAxisKm: 'Semi-major axis',
  perigeeKm: 'Perigee altitude',
  apogeeKm: 'Apogee altitude',
  perigeeRadiusKm: 'Perigee radius',
  apogeeRadiusKm: 'Apogee radius',
  periodS: 'Period',
  revolutionsPerDay: 'Mean motion',
  eccentricity: 'Eccentricity',
  perigeeDeg: 'Argument of perigee',
  inclinationDeg: 'Inclination',
  planes: 'Planes',
  planeNumber: 'Plane number',
  perPlane: 'Satellites per plane',
  satellites: 'Satellites',
  phasing: 'Phasing',
  pattern: 'Pattern',
  walker: 'Walker notation',
  nodeSpreadDeg: 'Spread of the nodes',
  planeSpacingDeg: 'Plane spacing',
  inPlaneSpacingDeg: 'Spacing in a plane',
  revolutions: 'Revolutions N',
  days: 'Days D',
  nodeLongitudeDeg: 'Node longitude',
  raanDeg: 'RAAN',
  nodeLocalTimeH: 'Local time of the ascending node',
  descendingTimeH: 'Local time of the descending node',
  phaseDeg: 'Argument of latitude',
  meanAnomalyDeg: 'Mean anomaly',
  trueAnomalyDeg: 'True anomaly',
  epoch: 'Epoch',
  theory: 'Kind of elements',
  frame: 'Frame',
  minElevationDeg: 'Minimum elevation',
  nadirAngleDeg: 'Nadir angle',
  fieldOfViewDeg: 'Field of view',
  swathKm: 'Swath',
  halfSwathKm: 'Half of the swath',
  gsoAvoidanceDeg: 'GSO arc avoidance',
  latDeg: 'Latitude',
  lonDeg: 'Longitude',
  coordinates: 'Latitude and longitude',
  heightM: 'Height of the site',
  azimuthDeg: 'Azimuth',
  demandGbps: 'Demand',
} as const;
export type Meaning = keyof typeof COLUMN_MEANINGS;

export type TableContent = 'shells' | 'sites';

const OF_SITES: Meaning[] = [
  'latDeg',
  'lonDeg',
  'coordinates',
  'heightM',
  'azimuthDeg',
  'demandGbps',
];
const OF_BOTH: Meaning[] = ['name', 'minElevationDeg', 'gsoAvoidanceDeg'];

export function belongsTo(content: TableContent, meaning: Meaning): boolean {
  return OF_BOTH.includes(meaning) || OF_SITES.includes(meaning) === (content === 'sites');
}

/** The units in which a column can give a meaning. */
export function unitsFor(meaning: Meaning): string[] {
  if (/(Km|M)$/.test(meaning)) return ['km', 'm', 'mi', 'nmi', 'ft'];
  if (meaning === 'periodS') return ['s', 'min', 'h'];
  if (meaning === 'demandGbps') return ['Tbps', 'Gbps', 'Mbps', 'kbps', 'bps'];
  const sides = meaning === 'latDeg' ? ['°N', '°S'] : meaning === 'lonDeg' ? ['°E', '°W'] : [];
  return meaning.endsWith('Deg') ? ['deg', 'rad', ...sides] : [];
}

/** The code pages that are told apart, by their WHATWG labels. */
export const CODE_PAGES = {
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'windows-1254': 'Turkish',
  'windows-1253': 'Greek',
  'windows-1251': 'Cyrillic (Windows)',
  'koi8-r': 'Cyrillic (KOI8)',
  ibm866: 'Cyrillic (DOS)',
  gbk: 'Chinese (GBK)',
  big5: 'Chinese (Big5)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC)',
  'euc-kr': 'Korean',
} as const;

export const COLUMN_UNITS = [
  ...new Set(
    (['altitudeKm', 'latDeg', 'lonDeg', 'periodS', 'demandGbps'] as const).flatMap(unitsFor),
  ),
];
export const DATE_ORDERS = { dmy: 'Day first', mdy: 'Month first' } as const;
export const REPEATS = { replace: 'Replace them', keep: 'Keep both' } as const;
export const ELEMENT_KINDS = { mean: 'Mean', osculating: 'Osculating' } as const;
export const ROW_SHAPES = { walker: 'Walker shells', list: 'A list of orbits' } as const;
export const POINT_USES = { sites: 'Sites', area: 'Corners of an area' } as const;
export const GRID_VALUES = {
  people: 'People in each cell',
  density: 'People per km²',
  rain: 'Rain rate for 0.01 %, in mm/h',
} as const;

export const importOptionsSchema = z.object({
  /** A code page, where the file does not show its own. */
  encoding: z.string().max(40).optional(),
  decimal: z.enum(['.', ',']).optional(),
  ignoresChecksums: z.boolean().optional(),
  /** A worksheet's name, or its number from 1. */
  sheet: z.string().max(100).optional(),
  /** What the elements in a table of satellites or planes are. */
  elements: z.enum(['mean', 'osculating']).optional(),
  /** The frame of their angles. */
  frame: z.enum(['eme2000', 'teme']).optional(),
  /** What such rows become where they form a pattern. */
  rowsAs: z.enum(['walker', 'list']).optional(),
  pointsAs: z.enum(['sites', 'area']).optional(),
  /** Columns, counted from 0, in place of the guessed ones; −1 is none. */
  mapping: z
    .partialRecord(z.enum(Object.keys(COLUMN_MEANINGS) as Meaning[]), z.int().min(-1))
    .optional(),
  /** Columns to leave out. */
  ignored: z.array(z.int().min(0)).optional(),
  /** By column, in place of what its heading says. */
  units: z.record(z.string(), z.enum(COLUMN_UNITS)).optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  /** Each satellite takes its element set nearest to this date, and not its newest. */
  at: z.string().max(40).optional(),
  gridValues: z.enum(['people', 'density', 'rain']).optional(),
  /** The beam of shells whose file gives none. */
  minElevationDeg: numberIn(FIELDS.minElevationDeg).optional(),
  areGateways: z.boolean().optional(),
  /** Sites, satellites and shells that the scenario has already are replaced, unless both are to be kept. */
  repeats: z.enum(['replace', 'keep']).optional(),
  /** The groups to take, counted from 0; all, if left out. */
  picked: z.array(z.int().min(0)).optional(),
});
export type ImportOptions = z.output<typeof importOptionsSchema>;

export interface Skipped {
  line: number;
  reason: string;
}

/** A doubt that stops an import until the user gives this option. */
export function question(option: keyof ImportOptions, message: string): TrackweaveError {
  return new TrackweaveError('bad-input', message, [{ path: ['options', option], message }]);
}

/** The option that would settle an error, if one would. */
export function optionAskedBy(error: unknown): keyof ImportOptions | undefined {
  const [first, option] = (error as Partial<Failure> | null)?.problems?.[0]?.path ?? [];
  return first === 'options' ? (option as keyof ImportOptions) : undefined;
}

/** All of a file that was not simply read. */
export interface Account {
  skipped: Skipped[];
  /** Columns, keys, lines and parts that mean nothing here. */
  unused: string[];
  assumed: string[];
  /** The options that would change what was assumed or skipped. */
  options?: (keyof ImportOptions)[];
  /** What some of them came to, chosen or not. */
  taken?: Partial<Record<keyof ImportOptions, string>>;
}

export interface TableReading {
  headings: string[];
  /** The first value of each column. */
  samples: string[];
  mapping: Partial<Record<Meaning, number>>;
  /** Columns of minutes, seconds or hemispheres that complete a coordinate, or of a mask at each azimuth. */
  parts: Partial<Record<Meaning, number[]>>;
  /** What the user must settle, and the columns that it is about. */
  questions: string[];
  doubted: number[];
}

/** Element sets in one shell, or the rows of a table that belong to one system. */
export interface ImportGroup {
  name: string;
  records: number;
  satellites?: number;
  /** Inclination and altitude of its members; a sample, if they are many. */
  points: [inclinationDeg: number, altitudeKm: number][];
}

export interface Inspection extends Account {
  format: string;
  content: 'elements' | 'orbits' | 'shells' | 'sites' | 'area' | 'population' | 'rain' | 'scenario';
  records: number;
  groups: ImportGroup[];
  /** A history has several sets of one satellite. */
  epochs?: { earliest: string; median: string; latest: string; isHistory: boolean };
  table?: TableReading;
  /** The worksheets that hold a table, where there are several. */
  sheets?: string[];
  /** The first shells or sites as they were understood, under a row of headings. */
  readings?: string[][];
  /** What adding the file would change, where a scenario was given. */
  changes?: string[];
  /** How many of its records that scenario has already. */
  repeats?: number;
}

/** An account as the command line prints it and a scenario's notes keep it. */
export function accountLines({
  assumed,
  unused,
  skipped,
  changes = [],
}: Account & Pick<Inspection, 'changes'>): string[] {
  return [
    ...changes,
    ...assumed.map((text) => `Assumed: ${text}`),
    ...unused.map((text) => `Not used: ${text}`),
    ...skipped.map(({ line, reason }) => `Skipped line ${line}: ${reason}`),
  ];
}
