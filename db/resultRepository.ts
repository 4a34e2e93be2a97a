import { valueOf, type Connection } from './database';

const DEFAULT_CAP_BYTES = 256 * 2 ** 20;

/** Encoded results by key. The least recently used go when the cap is passed. */
export class ResultRepository {
  constructor(
    private readonly db: Connection,
    private readonly capBytes = DEFAULT_CAP_BYTES,
  ) {}

  get(key: string): Uint8Array | undefined {
    return valueOf<Buffer>(
      this.db,
      'UPDATE results SET used_at = ? WHERE key = ? RETURNING content',
      this.nextUse(),
      key,
    );
  }

  put(key: string, content: Uint8Array): void {
    if (content.length > this.capBytes) return;
    this.db.transaction(() => {
      this.db
        .prepare('INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?)')
        .run(key, this.nextUse(), content.length, content);
      this.db
        .prepare(
          `DELETE FROM results WHERE key IN (
             SELECT key FROM (SELECT key, sum(size) OVER (ORDER BY used_at DESC) AS kept FROM results)
             WHERE kept > ?)`,
        )
        .run(this.capBytes);
    })();
  }

  /** A counter, as a clock cannot order uses within one millisecond. */
  private nextUse(): number {
    return valueOf<number>(this.db, 'SELECT coalesce(max(used_at), 0) + 1 FROM results')!;
  }
}
