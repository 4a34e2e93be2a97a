import { formatNumber, listOf } from '../../app/basics/format';
import { quote } from '../../app/basics/validation';
import type { Account, ImportOptions, Skipped } from '../../app/files/importing';

const MOST_NAMED = 60;

/** Keeps the account of one file while it is read. */
export class Ledger {
  private readonly skipped: Skipped[] = [];
  private readonly unused = new Set<string>();
  private readonly assumed = new Set<string>();
  private readonly options = new Set<keyof ImportOptions>();
  private readonly taken: NonNullable<Account['taken']> = {};
  private readonly names = new Map<string, Set<string>>();
  private readonly runs: { first: number; last: number; text: string }[] = [];

  skip(skipped: Skipped): void {
    this.skipped.push(skipped);
  }

  assume(sentence: string, option?: keyof ImportOptions, taken?: string): void {
    this.assumed.add(sentence);
    if (option) this.offer(option, taken);
  }

  offer(option: keyof ImportOptions, taken?: string): void {
    this.options.add(option);
    if (taken) this.taken[option] = taken;
  }

  leave(what: string): void {
    this.unused.add(what);
  }

  /** Names of one kind are listed together: “Fields: "A" and "B".” */
  leaveNamed(kind: string, name: string): void {
    this.names.set(kind, (this.names.get(kind) ?? new Set()).add(name));
  }

  /** A title, a comment or the like. Neighbouring lines are listed as one run. */
  leaveLine(line: number, text: string): void {
    const run = this.runs.at(-1);
    if (run && line >= run.last && line <= run.last + 1) run.last = line;
    else this.runs.push({ first: line, last: line, text });
  }

  account(): Account {
    const few = (items: string[]): string =>
      listOf(
        items.length > MOST_NAMED
          ? [...items.slice(0, MOST_NAMED), `${formatNumber(items.length - MOST_NAMED)} more`]
          : items,
        'and',
      );
    const spans = this.runs
      .sort((a, b) => a.first - b.first)
      .map(({ first, last, text }) =>
        last > first ? `${first}–${last} (${quote(text)} …)` : `${first} (${quote(text)})`,
      );
    const isOneLine = this.runs.length === 1 && this.runs[0].first === this.runs[0].last;
    return {
      skipped: this.skipped.sort((a, b) => a.line - b.line),
      unused: [
        ...(spans.length ? [`${isOneLine ? 'Line' : 'Lines'} ${few(spans)}.`] : []),
        ...[...this.names].map(([kind, names]) => `${kind}: ${few([...names].map(quote))}.`),
        ...this.unused,
      ],
      assumed: [...this.assumed],
      ...(this.options.size > 0 && { options: [...this.options] }),
      ...(Object.keys(this.taken).length > 0 && { taken: this.taken }),
    };
  }
}

/** What every reader of a file is given. */
export interface Reading {
  options: ImportOptions;
  ledger: Ledger;
  /** Whether a workbook counts its days from 1904, as those from older Macs do. */
  countsFrom1904?: boolean;
}

export function newReading(options: ImportOptions = {}): Reading {
  return { options, ledger: new Ledger() };
}
