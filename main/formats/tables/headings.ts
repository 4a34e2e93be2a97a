import { listOf } from '../../../app/basics/format';
import { quote } from '../../../app/basics/validation';
import {
  COLUMN_MEANINGS,
  type ImportOptions,
  type Inspection,
  type Meaning,
} from '../../../app/files/importing';

/** Each pattern is tried on a heading's letters alone, in lower case and without its unit. */
const PATTERNS: Record<Meaning, RegExp> = {
  name: /^(shell|site|station|gateway|city|place|location|groundstation|groundsite)?(name|label|id)?$|^名称$/,
  system: /^(system|constellation|operator)(name)?$|^星座$/,
  altitudeKm: /^(mean|orbit|orbital)?(alt|altitude|height|h)$|^(轨道)?高度$/,
  inclinationDeg: /^(orbit|orbital)?(i|inc|incl|inclination)$|^(轨道)?倾角$/,
  planes: /^(p|(n|no|num|number)?(of)?(orbit|orbital)?planes|orbits)$|^轨道面数?$/,
  perPlane: /^(s|(n|no|num|number)?(of)?(sats?|satellites?)?(per)?(plane|orbit))$|^每面卫星数$/,
  satellites:
    /^(t|total|count|(total|n|no|num|number)?(of)?(sats|satellites)(total)?|satellitecount)$|^卫星(总?数)?$/,
  phasing: /^(f|phasing(f|factor|parameter)?|phasefactor)$|^相位因子$/,
  pattern: /^(pattern|type|kind|walker(type|pattern)?)$/,
  planeSpacingDeg: /^planespacing$/,
  revolutions: /^(revs|revolutions|revolutionsn)$/,
  days: /^(days|daysd|repeatdays)$/,
  nodeLongitudeDeg: /^node(longitude)?$/,
  phaseDeg: /^phase$/,
  minElevationDeg: /^(min|minimum)?(el|elev|elevation)(angle|mask)?$|^mask$|^(最小)?仰角$/,
  nadirAngleDeg: /^(nadir|halfcone|beam)(half)?(angle)?$|^天底角$/,
  latDeg: /^(lat|latitude)$|^纬度$/,
  lonDeg: /^(lon|lng|long|longitude)$|^经度$/,
};

const UNIT = /[([/_ -]+(km|m|mi|nmi|ft|deg|degrees?|rad)[)\]\s]*$|(?<=[a-z])(Km|Deg)$/;
const FACTORS: Record<string, number> = {
  m: 1e-3,
  mi: 1.609344,
  nmi: 1.852,
  ft: 0.0003048,
  rad: 180 / Math.PI,
};

/** What turns a column's numbers into kilometres or degrees. */
export function unitFactorOf(heading: string): number {
  return FACTORS[UNIT.exec(heading.slice(0, 80).toLowerCase())?.[1] ?? ''] ?? 1;
}

export function meaningsOf(heading: string): Meaning[] {
  const bare = heading
    .slice(0, 80)
    .replace(/[([（].*/, '')
    .replace(UNIT, '')
    .toLowerCase()
    .replace(UNIT, '');
  const letters = bare.replace(/[^\p{L}]/gu, '').replace(/(?<=.{3})(km|deg)$/, '');
  return letters
    ? (Object.keys(PATTERNS) as Meaning[]).filter((meaning) => PATTERNS[meaning].test(letters))
    : [];
}

export type Mapping = NonNullable<Inspection['table']> & { content: 'shells' | 'sites' };

const SITE_MEANINGS: Meaning[] = ['name', 'latDeg', 'lonDeg'];

/** The column for each meaning, and a question for each that is missing or has two candidates. */
export function mapHeadings(headings: string[], chosen: ImportOptions['mapping'] = {}): Mapping {
  const taken = Object.values(chosen);
  const candidates = (meaning: Meaning): number[] => {
    const own = chosen[meaning];
    if (own !== undefined) return own >= 0 && own < headings.length ? [own] : [];
    return [...headings.keys()].filter(
      (at) => !taken.includes(at) && meaningsOf(headings[at]).includes(meaning),
    );
  };
  const has = (meaning: Meaning): boolean => candidates(meaning).length > 0;
  const content = (has('latDeg') || has('lonDeg')) && !has('inclinationDeg') ? 'sites' : 'shells';
  const meanings = (Object.keys(COLUMN_MEANINGS) as Meaning[]).filter((meaning) =>
    content === 'sites'
      ? SITE_MEANINGS.includes(meaning)
      : meaning !== 'latDeg' && meaning !== 'lonDeg',
  );
  const needs: Meaning[][] =
    content === 'sites'
      ? [['latDeg'], ['lonDeg']]
      : [
          ['inclinationDeg'],
          ['satellites', 'perPlane'],
          ['altitudeKm', 'revolutions'],
          ['planes', 'perPlane', 'revolutions'],
        ];
  const doubts = meanings.filter((meaning) => meaning !== 'name' && candidates(meaning).length > 1);
  return {
    content,
    headings,
    mapping: Object.fromEntries(
      meanings
        .filter((meaning) => has(meaning) && !doubts.includes(meaning))
        .map((meaning) => [meaning, candidates(meaning)[0]]),
    ),
    questions: [
      ...doubts.map(
        (meaning) =>
          `${COLUMN_MEANINGS[meaning]} (${meaning}) could be ${listOf(candidates(meaning).map((at) => quote(headings[at])))}.`,
      ),
      ...needs
        .filter((options) => !options.some(has))
        .map(
          ([meaning]) => `No column was recognised as ${COLUMN_MEANINGS[meaning]} (${meaning}).`,
        ),
    ],
  };
}
