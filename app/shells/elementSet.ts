/** One satellite's SGP4 mean elements, in the units of an OMM. */
export interface ElementSet {
  catalogueNumber: number;
  /** UTC, to the microsecond, with no zone letter. */
  epoch: string;
  revolutionsPerDay: number;
  eccentricity: number;
  inclinationDeg: number;
  nodeDeg: number;
  perigeeDeg: number;
  meanAnomalyDeg: number;
  bstar: number;
  meanMotionDot: number;
  meanMotionDdot: number;
  /** The international designator, such as 1998-067A; may be empty. */
  objectId: string;
  name: string;
}

/** The OMM keyword of each field, in the order in which a stored record lists them. */
export const OMM_KEYWORDS = {
  catalogueNumber: 'NORAD_CAT_ID',
  epoch: 'EPOCH',
  revolutionsPerDay: 'MEAN_MOTION',
  eccentricity: 'ECCENTRICITY',
  inclinationDeg: 'INCLINATION',
  nodeDeg: 'RA_OF_ASC_NODE',
  perigeeDeg: 'ARG_OF_PERICENTER',
  meanAnomalyDeg: 'MEAN_ANOMALY',
  bstar: 'BSTAR',
  meanMotionDot: 'MEAN_MOTION_DOT',
  meanMotionDdot: 'MEAN_MOTION_DDOT',
  objectId: 'OBJECT_ID',
  name: 'OBJECT_NAME',
} as const satisfies Record<keyof ElementSet, string>;

const FIELD_ORDER = Object.keys(OMM_KEYWORDS) as (keyof ElementSet)[];

export const RECORD_PATTERN =
  /^\d{1,9},\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(,-?\d+(\.\d+)?(e[+-]\d{1,3})?){9},[^,]*,/;

/**
 * A scenario holds each set as one line of comma-separated fields, the name last so that it needs
 * no quotes. Ten thousand lines are checked, saved and sent far faster than as many objects.
 */
export function toRecord(set: ElementSet): string {
  return FIELD_ORDER.map((key) =>
    key === 'objectId' ? set[key].replaceAll(',', ' ') : set[key],
  ).join(',');
}

export function fromRecord(record: string): ElementSet {
  const fields = record.split(',');
  const set = Object.fromEntries(FIELD_ORDER.map((key, at) => [key, Number(fields[at])]));
  return {
    ...(set as unknown as ElementSet),
    epoch: fields[1],
    objectId: fields[11],
    name: fields.slice(12).join(','),
  };
}

/** Milliseconds since 1970, with the fraction that `Date` would drop. */
export function epochMsOf({ epoch }: Pick<ElementSet, 'epoch'>): number {
  const [whole, fraction = '0'] = epoch.split('.');
  return Date.parse(`${whole}Z`) + 1000 * Number(`0.${fraction}`);
}

export function toEpochText(epochMs: number): string {
  const wholeS = Math.floor(Math.round(epochMs * 1000) / 1e6);
  const microseconds = Math.round(epochMs * 1000) - wholeS * 1e6;
  return `${new Date(1000 * wholeS).toISOString().slice(0, 19)}.${String(microseconds).padStart(6, '0')}`;
}
