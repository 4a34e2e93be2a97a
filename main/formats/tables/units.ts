import type { Meaning } from '../../../app/files/importing';

export interface Unit {
  name: string;
  measures: 'length' | 'angle';
  /** In km or degrees. */
  size: number;
}

const SPELLINGS: [RegExp, Unit][] = [
  [/^(kms?|kilomet(er|re)s?|公里|千米|км)$/, { name: 'km', measures: 'length', size: 1 }],
  [/^(m|met(er|re)s?|masl|米|м)$/, { name: 'm', measures: 'length', size: 1e-3 }],
  [/^(mi|(statute)?miles?|英里)$/, { name: 'mi', measures: 'length', size: 1.609344 }],
  [/^(nmi?|nauticalmiles?|海里)$/, { name: 'nmi', measures: 'length', size: 1.852 }],
  [/^(ft|feet|foot|英尺)$/, { name: 'ft', measures: 'length', size: 0.0003048 }],
  [/^([°º˚]|degs?|degrees?|度|град)$/, { name: 'deg', measures: 'angle', size: 1 }],
  [/^(rads?|radians?|弧度)$/, { name: 'rad', measures: 'angle', size: 180 / Math.PI }],
];

export function unitNamed(word: string): Unit | undefined {
  const plain = word.toLowerCase().replace(/[\s.]/g, '');
  return SPELLINGS.find(([spelling]) => spelling.test(plain))?.[1];
}

/** The unit in which a meaning is kept, which its name ends with. */
export function unitOf(meaning: Meaning): Unit | undefined {
  return unitNamed(meaning === 'coordinates' ? 'deg' : (/(Km|M|Deg)$/.exec(meaning)?.[0] ?? ''));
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
