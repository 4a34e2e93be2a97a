import { isDeepStrictEqual } from 'node:util';
import { canonicalText } from '../../app/basics/canonical';
import { plural } from '../../app/basics/format';
import { groupedBy } from '../../app/basics/maths';
import { validate } from '../../app/basics/validation';
import type { Area, Site } from '../../app/coverage/serviceArea';
import { placeOfRepeat } from '../../app/network/siteFinder';
import type { Beam } from '../../app/shells/beam';
import { fromRecord, toRecord, type ElementSet } from '../../app/shells/elementSet';
import { shellSchema, type Shell } from '../../app/shells/kinds';
import { isOneSatellite } from './elements/sift';
import { withoutUndefined } from './values';

/** Finds what an import brings that the scenario has already, and replaces it unless both are to be kept. */
export class Repeats {
  count = 0;
  private noun = '';
  private namesakes: string[] = [];

  constructor(private readonly replaces: boolean) {}

  /** What was done, in sentences. */
  describe(): string[] {
    const what = `${plural(this.count, this.noun)} that the scenario has already`;
    const [first, ...more] = this.namesakes;
    return [
      this.count > 0 &&
        (this.replaces ? `Replaces ${what}.` : `Repeats ${what}, and each counts twice.`),
      first !== undefined &&
        `Adds a second site named “${first}”${more.length ? `, and repeats ${plural(more.length, 'other name')}` : ''}. Existing routes keep their sites.`,
    ].filter((line) => line !== false);
  }

  /** A replaced site keeps its identity, and whatever the file does not say of it. */
  sites(known: Site[], read: Site[]): Site[] {
    const replacements = new Map<number, Site>();
    // Several antennas may stand in one place, and each record replaces one of them.
    const unmatched: (Site | undefined)[] = [...known];
    const added = read.filter((site) => {
      const at = placeOfRepeat(site, unmatched);
      if (at < 0) return true;
      unmatched[at] = undefined;
      replacements.set(at, site);
      return !this.note(site.gateway ? 'gateway' : 'site');
    });
    const names = new Set(known.map(({ name }) => name));
    this.namesakes = added
      .filter((site) => names.has(site.name) && placeOfRepeat(site, known) < 0)
      .map(({ name }) => name);
    if (!this.replaces) return [...known, ...added];
    const given = (at: number): object => withoutUndefined(replacements.get(at) ?? {});
    return [...known.map((site, at) => ({ ...site, ...given(at) })), ...added];
  }

  areas(known: Area[], read: Area): Area[] {
    const at = known.findIndex(({ polygons }) => isDeepStrictEqual(polygons, read.polygons));
    return at >= 0 && this.note('area') ? known.with(at, read) : [...known, read];
  }

  /** Designed shells repeat if they put the same satellites in the same places. A replaced one takes the file's beam. */
  shells(known: Shell[], read: Shell[]): Shell[] {
    const layoutOf = (shell: Shell): string =>
      canonicalText(validate(shellSchema, shell), ['name', 'beam', 'enabled', 'links']);
    if (!known.length) return read;
    const [layouts, shells] = [known.map(layoutOf), [...known]];
    for (const shell of read) {
      const at = layouts.indexOf(layoutOf(shell));
      if (at >= 0) layouts[at] = '';
      if (at >= 0 && this.note('shell')) shells[at] = { ...shells[at], beam: shell.beam };
      else shells.push(shell);
    }
    return shells;
  }

  /** A satellite's new element set takes the place of its old one, in the shell that it is in. Returns the others too. */
  elementSets(
    known: Shell[],
    read: ElementSet[],
    beam?: Beam,
  ): { shells: Shell[]; fresh: Set<ElementSet> } {
    const byNumber = new Map(
      groupedBy(read, (set) => set.catalogueNumber).map((sets) => [sets[0].catalogueNumber, sets]),
    );
    const fresh = new Set(read);
    const renewed = (record: string): string => {
      const old = fromRecord(record);
      const set = byNumber
        .get(old.catalogueNumber)
        ?.find((one) => fresh.has(one) && isOneSatellite(old, one));
      if (!set || !this.note('element set')) return record;
      fresh.delete(set);
      return toRecord(set);
    };
    const shells = known.map((shell) => {
      if (shell.kind !== 'elements') return shell;
      const waiting = fresh.size;
      const records = shell.records.map(renewed);
      return fresh.size < waiting ? { ...shell, records, beam: beam ?? shell.beam } : shell;
    });
    return { shells, fresh };
  }

  /** Counts a repeat, and says whether it replaces the old one. */
  private note(noun: string): boolean {
    this.count++;
    this.noun = noun;
    return this.replaces;
  }
}
