import { valueOf, type Connection } from './database';

export class PreferenceRepository {
  constructor(private readonly db: Connection) {}

  get(key: string): unknown {
    const text = valueOf<string>(this.db, 'SELECT value FROM preferences WHERE key = ?', key);
    return text === undefined ? undefined : JSON.parse(text);
  }

  set(key: string, value: unknown): void {
    this.db
      .prepare('INSERT OR REPLACE INTO preferences VALUES (?, ?)')
      .run(key, JSON.stringify(value));
  }

  /** Runs `work` if it has never run on this library, even with several processes starting at once. */
  once(key: string, work: () => void): void {
    const run = this.db.transaction(() => {
      if (this.get(key)) return;
      work();
      this.set(key, true);
    });
    if (!this.get(key)) run.immediate();
  }
}
