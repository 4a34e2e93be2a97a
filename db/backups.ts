import { copyFileSync, existsSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { formatOf, probeFormat, type Connection } from './database';
import { ensureFolder } from './folders';

const KEPT = 10;
const AUTOMATIC = /^library-.*\.sqlite$/;

export function timeStamp(): string {
  return new Date().toISOString().replace(/[:.]/g, '-');
}

/** Whole copies of the library, in a folder beside it. */
export class Backups {
  private readonly folder: string;

  constructor(dataDir: string) {
    this.folder = join(dataDir, 'backups');
  }

  /** Newest first. */
  list(): { path: string; madeAt: number }[] {
    const names = existsSync(this.folder)
      ? readdirSync(this.folder).filter((name) => AUTOMATIC.test(name))
      : [];
    return names
      .sort()
      .reverse()
      .map((name) => ({
        path: join(this.folder, name),
        madeAt: statSync(join(this.folder, name)).mtimeMs,
      }));
  }

  make(db: Connection): void {
    this.write(db, `library-${timeStamp()}.sqlite`);
    for (const { path } of this.list().slice(KEPT)) rmSync(path, { force: true });
  }

  /** Never pruned. */
  makeBeforeMigration(db: Connection): void {
    this.write(db, `format-${formatOf(db)}-${timeStamp()}.sqlite`);
  }

  /** The newest sound backup, copied to a name that later backups will not push out. */
  keepNewestSound(): { path: string; madeAt: number } | undefined {
    const sound = this.list().find(({ path }) => probeFormat(path));
    if (!sound) return undefined;
    const path = join(this.folder, `before-damage-${timeStamp()}.sqlite`);
    copyFileSync(sound.path, path);
    return { path, madeAt: sound.madeAt };
  }

  private write(db: Connection, name: string): void {
    ensureFolder(this.folder);
    const draft = join(this.folder, `.${name}.partial`);
    try {
      db.prepare('VACUUM INTO ?').run(draft);
      renameSync(draft, join(this.folder, name));
    } finally {
      rmSync(draft, { force: true });
    }
  }
}
