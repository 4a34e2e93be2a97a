/** The user's own work. */
export const LIBRARY_MIGRATIONS: readonly string[] = [
  /* 1 */ `
  CREATE TABLE scenarios (
    id          TEXT PRIMARY KEY,
    revision    INTEGER NOT NULL,
    name        TEXT NOT NULL,
    satellites  INTEGER NOT NULL,
    shells      INTEGER NOT NULL,
    created_at  INTEGER NOT NULL,
    updated_at  INTEGER NOT NULL,
    trashed_at  INTEGER,
    search_text TEXT NOT NULL,
    document    TEXT NOT NULL
  ) STRICT;
  CREATE TABLE preferences (
    key   TEXT PRIMARY KEY,
    value TEXT NOT NULL
  ) STRICT;`,
];

/** Results, which can always be computed again, live in a file of their own. */
export const CACHE_MIGRATIONS: readonly string[] = [
  /* 1 */ `
  CREATE TABLE results (
    key     TEXT PRIMARY KEY,
    used_at INTEGER NOT NULL,
    size    INTEGER NOT NULL,
    content BLOB NOT NULL
  ) STRICT;`,
];
