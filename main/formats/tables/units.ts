import type { Meaning } from '../../../app/files/importing';

export interface Unit {
  name: string;
  measures: 'length' | 'angle' | 'time' | 'rate';
  /** In km, degrees, seconds or Gbps. */
  size: number;
}

const SECONDS_IN = { s: 1, h: 3600, day: 86_400, month: 2_629_800 };

const SPELLINGS: [RegExp, Unit][] = [
  [/^(kms?|kilomet(er|re)s?|公里|千米|км)$/, { name: 'km', measures: 'length', size: 1 }],
  [/^(m|met(er|re)s?|masl|米|м)$/, { name: 'm', measures: 'length', size: 1e-3 }],
  [/^(mi|(statute)?miles?|英里)$/, { name: 'mi', measures: 'length', size: 1.609344 }],
  [/^(nmi?|nauticalmiles?|海里)$/, { name: 'nmi', measures: 'length', size: 1.852 }],
  [/^(ft|feet|foot|英尺)$/, { name: 'ft', measures: 'length', size: 0.0003048 }],
  [/^([°º˚]|degs?|degrees?|度|град)$/, { name: 'deg', measures: 'angle', size: 1 }],
  [/^(rads?|radians?|弧度)$/, { name: 'rad', measures: 'angle', size: 180 / Math.PI }],
  ...['', 'k', 'M', 'G', 'T'].flatMap((prefix, thousands): [RegExp, Unit][] => {
    const size = 1000 ** (thousands - 3);
    const rate = (word: string, name: string, times: number): [RegExp, Unit] => [
      new RegExp(`^${prefix}${word}$`, 'i'),
      { name: prefix + name, measures: 'rate', size: times * size },
    ];
    return [
      rate('bps', 'bps', 1),
      ...Object.entries(SECONDS_IN).map(([span, seconds]) =>
        rate(`bytep${span}`, `B/${span}`, 8 / seconds),
      ),
    ];
  }),
];

/** Elsewhere these words mean south, a minimum and a height. */
const TIMES: [RegExp, Unit][] = [
  [/^(s|secs?|seconds?|秒)$/, { name: 's', measures: 'time', size: 1 }],
  [/^(mins?|minutes?|分钟?)$/, { name: 'min', measures: 'time', size: 60 }],
  [/^(h|hrs?|hours?|小时)$/, { name: 'h', measures: 'time', size: 3600 }],
];

/** With each rate as one word, in which bits and bytes differ by more than their case. */
export function withRatesJoined(text: string): string {
  return text
    .replace(/(?<![a-zA-Z])([kKMGT])B\s*(?:\/|per)\s*(h|day|month)\b/g, '$1bytep$2')
    .replace(/(?<![a-z])([kmgt]?)(?:bit|b)s?\s*\/\s*s(?:ec)?\b/gi, (all, prefix: string) =>
      /[a-zA-Z]B\s*\//.test(all) && prefix !== 'g' ? `${prefix}byteps` : `${prefix}bps`,
    )
    .replace(/(?<![a-zA-Z])([kKMGT])Bps\b/g, '$1byteps');
}

/** `meaning` is that of the column, where it is known. */
export function unitNamed(word: string, meaning?: Meaning): Unit | undefined {
  if (!word) return undefined;
  const plain = withRatesJoined(word).toLowerCase().replace(/[\s.]/g, '');
  return (meaning === 'periodS' ? TIMES : SPELLINGS).find(([spelling]) =>
    spelling.test(plain),
  )?.[1];
}

const kept = new Map<Meaning, Unit | undefined>();

/** The unit in which a meaning is kept, which its name ends with. */
export function unitOf(meaning: Meaning): Unit | undefined {
  if (!kept.has(meaning)) {
    const ending = meaning === 'coordinates' ? 'deg' : /(Km|M|Deg|S|Gbps)$/.exec(meaning)?.[0];
    kept.set(meaning, unitNamed(ending ?? '', meaning));
  }
  return kept.get(meaning);
}

export type Side = 'N' | 'S' | 'E' | 'W';

const SIDES: [RegExp, Side][] = [
  [/^(n|north|北纬?)$/i, 'N'],
  [/^(s|south|南纬?)$/i, 'S'],
  [/^(e|east|东经?)$/i, 'E'],
  [/^(w|west|西经?)$/i, 'W'],
];

export function sideNamed(word: string): Side | undefined {
  return SIDES.find(([spelling]) => spelling.test(word))?.[1];
}
