import { create } from 'zustand';
import type { StoredScenario } from '../../app/api';
import { settle, TrackweaveError, unwrap, type Failure } from '../../app/basics/errors';
import { withFollowingName } from '../../app/scenario/foundName';
import type { Scenario } from '../../app/scenario/schema';
import { call } from '../host/call';
import { refuseFieldError } from './fieldErrors';
import { refreshLibrary } from './queries';
import { useSession } from './session';

/** A scenario being edited. It outlives a switch to another, with its history and unsaved draft. */
export interface Document {
  stored: StoredScenario;
  draft: Scenario;
  /** As it was when the user last turned to it from another scenario. */
  opened: Scenario;
  past: Scenario[];
  future: Scenario[];
  /** Why the draft is not saved. */
  failure?: Failure;
  /** As it was before the typing that is going on. */
  beforeTyping?: Scenario;
}

interface Editor {
  documents: Record<string, Document | undefined>;
  isDragging: boolean;
}

export const useEditor = create<Editor>(() => ({ documents: {}, isDragging: false }));

const MOST_UNDO_STEPS = 200;
/** Edits of one field that follow this closely undo as one. */
const ONE_GESTURE_MS = 1200;
const LIBRARY_REFRESH_MS = 250;

const saving = new Map<string, Promise<void>>();
let lastGesture = { name: '', atMs: 0 };
let refreshTimer: ReturnType<typeof setTimeout> | undefined;

export function documentOf(id: string | undefined): Document | undefined {
  return id === undefined ? undefined : useEditor.getState().documents[id];
}

export function openDocument(): Document | undefined {
  return documentOf(useSession.getState().openId);
}

export function useOpenDocument(): Document | undefined {
  const openId = useSession((session) => session.openId);
  return useEditor(({ documents }) => (openId === undefined ? undefined : documents[openId]));
}

/** The design as it was opened, under the name and notes that it has now. */
export function asOpened({ opened, draft: { name, notes } }: Document): Scenario {
  return { ...opened, name, notes };
}

export function isSaved({ draft, stored }: Document): boolean {
  return draft === stored.scenario;
}

export function hasUnsavedDocuments(): boolean {
  return Object.values(useEditor.getState().documents).some(
    (document) => document && !isSaved(document),
  );
}

export function hasEdits(): boolean {
  return Object.values(useEditor.getState().documents).some((document) => document?.past.length);
}

export function setDocument(id: string, document: Document | undefined): void {
  useEditor.setState(({ documents }) => ({ documents: { ...documents, [id]: document } }));
}

function patch(id: string, change: Partial<Document>): void {
  const document = documentOf(id);
  if (document) setDocument(id, { ...document, ...change });
}

/** Takes in a scenario from the library, unless there is newer work on it here. */
export function adopt(stored: StoredScenario): void {
  const known = documentOf(stored.id);
  if (known && (!isSaved(known) || known.stored.revision >= stored.revision)) {
    if (useSession.getState().openId !== stored.id)
      patch(stored.id, { opened: known.stored.scenario });
    return;
  }
  setDocument(stored.id, {
    stored,
    draft: stored.scenario,
    opened: stored.scenario,
    past: [],
    future: [],
  });
}

async function store(id: string, scenario: Scenario): Promise<Failure | undefined> {
  const saved = await settle(() => call('library.save', { ...documentOf(id)!.stored, scenario }));
  if ('failure' in saved) return saved.failure;
  patch(id, { stored: { id, revision: saved.value.revision, scenario } });
  return undefined;
}

async function saveUntilCurrent(id: string): Promise<void> {
  for (let document = documentOf(id); document && !isSaved(document); document = documentOf(id)) {
    const { stored, draft, beforeTyping } = document;
    const failure = await store(id, draft);
    // On the way to a value that is refused, such as 0.85, the "0" was valid and must not stay saved.
    if (failure?.code === 'bad-input' && beforeTyping && beforeTyping !== stored.scenario)
      await store(id, beforeTyping);
    if (!failure) patch(id, { failure });
    else if (documentOf(id)?.draft === draft) return patch(id, { failure });
  }
  patch(id, { failure: undefined });
  clearTimeout(refreshTimer);
  refreshTimer = setTimeout(() => void refreshLibrary(), LIBRARY_REFRESH_MS);
}

/** Every valid draft is saved at once, one save at a time. */
export function save(id: string): Promise<void> {
  const run = saving.get(id) ?? saveUntilCurrent(id).finally(() => saving.delete(id));
  saving.set(id, run);
  return run;
}

/** For an action on the stored scenario: saves the draft, and fails if the library would have an earlier design. */
export async function requireSaved(id: string): Promise<void> {
  if (useSession.getState().openId === id) refuseFieldError();
  await save(id);
  const { failure, draft } = documentOf(id) ?? {};
  if (failure)
    throw new TrackweaveError(
      failure.code,
      `The latest edits of “${draft!.name}” are not saved. ${failure.message}`,
      failure.problems,
    );
}

/** The same for an action that is a way out when the library refuses a good draft. */
export async function requireValid(id: string): Promise<void> {
  const outcome = await settle(() => requireSaved(id));
  if ('failure' in outcome && outcome.failure.code === 'bad-input') unwrap(outcome);
}

/** Takes in a version that the library has restored, as a step that can be undone. */
export function adoptRestored(stored: StoredScenario): void {
  const known = documentOf(stored.id);
  if (known)
    patch(stored.id, {
      stored,
      draft: stored.scenario,
      past: [...known.past, known.draft],
      future: [],
      failure: undefined,
      beforeTyping: undefined,
    });
}

export function editDocument(
  id: string,
  change: (draft: Scenario) => Scenario,
  gesture = '',
): void {
  const document = documentOf(id);
  if (!document) return;
  const draft = withFollowingName(document.draft, change(document.draft));
  if (JSON.stringify(draft) === JSON.stringify(document.draft)) return;
  const name = gesture && `${id} ${gesture}`;
  const isRecent =
    useEditor.getState().isDragging || Date.now() - lastGesture.atMs < ONE_GESTURE_MS;
  const isSameGesture = name && name === lastGesture.name && isRecent;
  lastGesture = { name, atMs: Date.now() };
  const past = isSameGesture
    ? document.past
    : [...document.past, document.draft].slice(-MOST_UNDO_STEPS);
  const lastValid = document.failure ? document.stored.scenario : document.draft;
  const beforeTyping = isSameGesture ? document.beforeTyping : name ? lastValid : undefined;
  patch(id, { draft, past, future: [], beforeTyping });
  if (!useEditor.getState().isDragging) void save(id);
}

/** Changes the open scenario. `gesture` names the field, so that typing in it undoes as one step. */
export function edit(change: (draft: Scenario) => Scenario, gesture?: string): void {
  editDocument(useSession.getState().openId ?? '', change, gesture);
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const document = openDocument();
  const draft = document?.[from].at(-1);
  if (!document || !draft) return;
  lastGesture = { name: '', atMs: 0 };
  patch(document.stored.id, {
    draft,
    beforeTyping: undefined,
    [from]: document[from].slice(0, -1),
    [to]: [...document[to], document.draft],
  });
  void save(document.stored.id);
}

export function undo(): void {
  travel('past', 'future');
}

export function redo(): void {
  travel('future', 'past');
}

/** A drag is one step to undo, and is saved when it ends. */
export function beginDrag(): void {
  const id = useSession.getState().openId ?? '';
  const listening = new AbortController();
  lastGesture = { name: '', atMs: 0 };
  useEditor.setState({ isDragging: true });
  const end = (): void => {
    listening.abort();
    useEditor.setState({ isDragging: false });
    void save(id);
  };
  for (const event of ['pointerup', 'pointercancel', 'blur'])
    window.addEventListener(event, end, { signal: listening.signal });
}
