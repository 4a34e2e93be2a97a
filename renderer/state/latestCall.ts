import { createStore } from 'zustand';
import { toFailure, type Failure } from '../../app/basics/errors';

export interface Question<Input> {
  input: Input;
  /** Equal for equal inputs. */
  key: string;
  /** Equal for inputs that need the same computation, such as two metrics of one result. */
  work: string;
  /** A preview, which does not wait for a full answer that is out of date. */
  isQuick?: boolean;
}

export interface Answers<Input, Output> {
  answer?: { question: Question<Input>; output: Output };
  failed?: { key: string; failure: Failure };
}

/** A call younger than this may finish, so that a drag keeps drawing; an older one is cancelled. */
const GRACE_MS = 350;

/** Runs one call at a time, always on the newest input, so an old answer cannot follow a new one. */
export class LatestCall<Input, Output> {
  private readonly answers = createStore<Answers<Input, Output>>(() => ({}));
  private wanted?: Question<Input>;
  private running?: { question: Question<Input>; abort: AbortController; startedMs: number };
  private graceTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly run: (input: Input, abort: AbortController) => Promise<Output>) {}

  readonly snapshot = this.answers.getState;
  readonly subscribe = this.answers.subscribe;

  readonly retry = (): void => {
    this.answers.setState({ failed: undefined });
    this.ask(this.wanted);
  };

  /** For how long the call on the newest input has been running; 0 if none is. */
  runningMs(): number {
    const { running, wanted } = this;
    return running && running.question.work === wanted?.work
      ? performance.now() - running.startedMs
      : 0;
  }

  ask(question: Question<Input> | undefined): void {
    this.wanted = question;
    clearTimeout(this.graceTimer);
    const { running } = this;
    const { answer, failed } = this.snapshot();
    if (running) {
      if (running.question.work === question?.work) return;
      const mayFinish = question && (running.question.isQuick || !question.isQuick);
      const graceLeftMs = mayFinish ? running.startedMs + GRACE_MS - performance.now() : 0;
      this.graceTimer = setTimeout(() => running.abort.abort('superseded'), graceLeftMs);
    } else if (question && question.key !== answer?.question.key && question.key !== failed?.key) {
      void this.start(question);
    }
  }

  private async start(question: Question<Input>): Promise<void> {
    const abort = new AbortController();
    this.running = { question, abort, startedMs: performance.now() };
    try {
      const output = await this.run(question.input, abort);
      this.answers.setState({ answer: { question, output }, failed: undefined });
    } catch (error) {
      const failed = { key: question.key, failure: toFailure(error) };
      if (abort.signal.reason !== 'superseded') this.answers.setState({ failed });
    }
    this.running = undefined;
    this.ask(this.wanted);
  }
}
