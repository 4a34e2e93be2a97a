import * as fc from 'fast-check';

// The same cases on every run. Set SEED to try others. Shrinking a slow case could take hours.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20260101), endOnFailure: true });
