import type { CallInput, CallName, CallOutput } from '../../app/api';
import { canonicalText } from '../../app/basics/canonical';
import { cancelled } from '../../app/basics/errors';
import { checksumOf } from '../../app/basics/maths';
import { documentOf } from './editor';
import { runJob, useJobs } from './jobs';
import { LatestCall } from './latestCall';
import { watchInputs } from './ownedJobs';
import { updateSession, useSession } from './session';

const LABEL_KEYS = ['name', 'notes', 'metric'];
const MOST_REMEMBERED = 64;
/** The long calls, whose views offer to compute again. */
const STAYS_CANCELLED = /^(coverage\.map|analysis\.run|compare\.(run|network|operations))$/;
/** A younger call is dropped with its view, so that browsing leaves no pile of work behind. */
const WORTH_KEEPING_MS = 1000;
const MOST_LEFT = 8;
/** A browser has six connections, and a save or the view on screen must never wait for one. */
const MOST_JOBS = 4;

/** One view's live call. */
export interface LiveSlot<Name extends CallName> {
  label: string;
  name: Name;
  /** The scenario whose page shows it, if one does. */
  ownerId?: string;
}

export type LiveCall<Name extends CallName> = LatestCall<CallInput<Name>, CallOutput<Name>>;

/** Equal for inputs that need the same computation, however a save and a restart reorder their keys. */
export function workOf(input: unknown): string {
  return canonicalText(input, LABEL_KEYS);
}

export function setCancelled(label: string, work: string, isCancelled: boolean): void {
  const mark = checksumOf(label + work);
  const others = useSession.getState().cancelled.filter((other) => other !== mark);
  updateSession({ cancelled: [...others, ...(isCancelled ? [mark] : [])].slice(-MOST_REMEMBERED) });
}

/** What the user has cancelled stays so, in every view and after a restart, until they ask again. */
async function runUnlessCancelled<Name extends CallName>(
  { label, name, ownerId }: LiveSlot<Name>,
  input: CallInput<Name>,
  abort: AbortController,
): Promise<CallOutput<Name>> {
  if (STAYS_CANCELLED.test(name)) {
    const { cancelled: marks } = useSession.getState();
    if (marks.length && marks.includes(checksumOf(label + workOf(input)))) throw cancelled();
    abort.signal.addEventListener(
      'abort',
      () => abort.signal.reason === 'superseded' || setCancelled(label, workOf(input), true),
    );
  }
  return runJob(label, name, input, abort, ownerId);
}

/** Calls whose views have gone, oldest first. They run on, and keep their answers for the user's return. */
const left = new Map<string, { latest: LiveCall<CallName>; stopWatching: () => void }>();

const keyOfSlot = ({ ownerId, name, label }: LiveSlot<CallName>): string =>
  `${ownerId} ${name} ${label}`;

function drop(key: string): void {
  left.get(key)?.stopWatching();
  left.get(key)?.latest.ask(undefined);
  left.delete(key);
}

/** Of the calls that run without a view, drops the one that has done least. */
function makeRoom(): void {
  const [youngest] = [...left]
    .map(([key, { latest }]) => ({ key, ms: latest.runningMs() }))
    .filter(({ ms }) => ms > 0)
    .sort((a, b) => a.ms - b.ms);
  if (youngest) drop(youngest.key);
}

useJobs.subscribe(({ jobs }, before) => {
  if (jobs.length > Math.max(MOST_JOBS, before.jobs.length)) makeRoom();
});

function inputsOfSlot({ ownerId, name }: LiveSlot<CallName>): unknown[] {
  if (!name.startsWith('compare.')) return [documentOf(ownerId)?.draft];
  const { comparedIds } = useSession.getState();
  // A scenario that is merely opened has not changed.
  return [
    comparedIds,
    ...comparedIds.map((id) => (documentOf(id)?.past.length ? documentOf(id)!.draft : undefined)),
  ];
}

/** The call that the view left behind, or else a new one. */
export function enterLive<Name extends CallName>(slot: LiveSlot<Name>): LiveCall<Name> {
  const known = left.get(keyOfSlot(slot));
  known?.stopWatching();
  left.delete(keyOfSlot(slot));
  return (
    (known?.latest as LiveCall<Name> | undefined) ??
    new LatestCall((input, abort) => runUnlessCancelled(slot, input, abort))
  );
}

/** A long call outlives its view, until its inputs are replaced. */
export function leaveLive<Name extends CallName>(
  slot: LiveSlot<Name>,
  latest: LiveCall<Name>,
): void {
  const isOrphan = slot.ownerId !== undefined && !documentOf(slot.ownerId);
  if (isOrphan || latest.runningMs() < WORTH_KEEPING_MS) return latest.ask(undefined);
  const key = keyOfSlot(slot);
  drop(key);
  const stopWatching = watchInputs(
    () => inputsOfSlot(slot),
    workOf,
    () => drop(key),
  );
  left.set(key, { latest: latest as unknown as LiveCall<CallName>, stopWatching });
  if (left.size > MOST_LEFT) drop([...left.keys()][0]);
}
