import { badInput } from '../../../app/basics/errors';
import { formatNumber } from '../../../app/basics/format';
import { modulo } from '../../../app/basics/maths';
import type { Scenario } from '../../../app/scenario/schema';
import { BEAM_PARAMETERS } from '../../../app/shells/beam';
import { epochMsOf, OMM_KEYWORDS, type ElementSet } from '../../../app/shells/elementSet';
import type { Shell } from '../../../app/shells/kinds';
import { activeEntries, type Design, type Entry } from '../../../app/shells/shells';
import { ORBIT_COLUMNS, type MeanElements } from '../../numerics/shells/meanElements';
import { modelOf, stationKept } from '../../numerics/shells/models';
import { toCsv } from '../csv';
import { checksumOf } from '../elements/tle';
import { tleNames } from './tleNames';

/** Where the catalogue's numbers for analysts' objects begin. */
const FIRST_DESIGNED_NUMBER = 80_000;
const HIGHEST_ALPHA_5 = 339_999;
const ALPHA_5_LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

/** A scenario in steady-state mode means its chains to be held on their tracks. */
export function asPropagated({ shells, coverage }: Design): Entry<Shell>[] {
  return activeEntries(coverage.mode === 'long-run' ? shells.map(stationKept) : shells);
}

/** Every active satellite. Designed ones get catalogue numbers that no real one here has. */
export function allSets(scenario: Design): ElementSet[] {
  const sets = asPropagated(scenario).flatMap((entry) =>
    modelOf(entry.shell).elementSets(entry, scenario.epoch),
  );
  const used = new Set(sets.map(({ catalogueNumber }) => catalogueNumber));
  let next = FIRST_DESIGNED_NUMBER;
  return sets.map((set) => {
    while (used.has(next)) next++;
    return set.catalogueNumber ? set : { ...set, catalogueNumber: next++ };
  });
}

/** The columns are CelesTrak's, in its order. */
export function ommCsv(scenario: Scenario): string {
  const header =
    'OBJECT_NAME OBJECT_ID EPOCH MEAN_MOTION ECCENTRICITY INCLINATION RA_OF_ASC_NODE ARG_OF_PERICENTER MEAN_ANOMALY EPHEMERIS_TYPE CLASSIFICATION_TYPE NORAD_CAT_ID ELEMENT_SET_NO REV_AT_EPOCH BSTAR MEAN_MOTION_DOT MEAN_MOTION_DDOT'.split(
      ' ',
    );
  const fixed: Record<string, string | number> = {
    EPHEMERIS_TYPE: 0,
    CLASSIFICATION_TYPE: 'U',
    ELEMENT_SET_NO: 999,
    REV_AT_EPOCH: 0,
  };
  const keys = header.map((keyword) =>
    (Object.keys(OMM_KEYWORDS) as (keyof ElementSet)[]).find(
      (key) => OMM_KEYWORDS[key] === keyword,
    ),
  );
  return toCsv([
    header,
    ...allSets(scenario).map((set) => keys.map((key, at) => (key ? set[key] : fixed[header[at]]))),
  ]);
}

/** 0.28098e-4 as " 28098-4". */
function packed(value: number): string {
  const [mantissa, exponent] = Math.abs(value).toExponential(4).split('e');
  const power = Number(exponent) + 1;
  if (value === 0 || power < -9) return ' 00000+0';
  return `${value < 0 ? '-' : ' '}${mantissa.replace('.', '')}${power < 0 ? '-' : '+'}${Math.min(9, Math.abs(power))}`;
}

export function tleOf(set: ElementSet, name: string): string {
  const { catalogueNumber, meanMotionDot } = set;
  const year = Number(set.epoch.slice(0, 4));
  if (catalogueNumber > HIGHEST_ALPHA_5)
    throw badInput(
      `A TLE cannot hold the catalogue number ${catalogueNumber}; its highest is ${formatNumber(HIGHEST_ALPHA_5)}. Export OMM instead.`,
    );
  if (year < 1957 || year > 2056)
    throw badInput(
      `A TLE cannot hold an epoch in ${year}; its years are 1957 to 2056. Export OMM instead.`,
    );
  const digits = String(catalogueNumber).padStart(5, '0');
  const number =
    digits.length > 5 ? ALPHA_5_LETTERS[Number(digits.slice(0, 2)) - 10] + digits.slice(2) : digits;
  const launch = /^\d\d(\d\d)-(\d{3}[A-Z]{1,3})$/.exec(set.objectId)?.slice(1).join('') ?? '';
  const day = (1 + (epochMsOf(set) - Date.UTC(year, 0, 1)) / 86_400_000)
    .toFixed(8)
    .padStart(12, '0');
  const dot =
    (meanMotionDot < 0 ? '-' : ' ') +
    Math.min(0.99999999, Math.abs(meanMotionDot)).toFixed(8).slice(1);
  const angle = (degrees: number): string =>
    modulo(Number(degrees.toFixed(4)), 360)
      .toFixed(4)
      .padStart(8);
  const lines = [
    `1 ${number}U ${launch.padEnd(8)} ${set.epoch.slice(2, 4)}${day} ${dot} ${packed(set.meanMotionDdot)} ${packed(set.bstar)} 0  999`,
    `2 ${number} ${angle(set.inclinationDeg)} ${angle(set.nodeDeg)} ${Math.min(0.9999999, set.eccentricity).toFixed(7).slice(2)} ${angle(set.perigeeDeg)} ${angle(set.meanAnomalyDeg)} ${set.revolutionsPerDay.toFixed(8).padStart(11)}    0`,
  ];

  return [name, ...lines.map((line) => line + checksumOf(line)), ''].join('\n');
}

export function tleText(scenario: Scenario): string {
  const sets = allSets(scenario);
  return tleNames(sets)
    .map((name, at) => tleOf(sets[at], name))
    .join('');
}

/** Each satellite's mean elements in its own theory: ours for designed shells, and SGP4's for real ones. */
export function meanElementsCsv(scenario: Scenario): string {
  const keys: (keyof MeanElements)[] = [
    'name',
    'theory',
    'epoch',
    ...ORBIT_COLUMNS,
    'nodeLongitudeDeg',
  ];
  const rows = asPropagated(scenario).flatMap((entry) =>
    modelOf(entry.shell)
      .meanElements(entry, scenario.epoch)
      .map((elements) => [
        entry.name,
        ...keys.map((key) => elements[key]),
        ...BEAM_PARAMETERS.map((key) => entry.shell.beam[key] ?? ''),
      ]),
  );
  return toCsv([['shell', ...keys, ...BEAM_PARAMETERS], ...rows]);
}
