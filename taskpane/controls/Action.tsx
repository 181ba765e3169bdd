import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { logError } from "../settings";
import { Cancelled, type Progress } from "../work/progress";
import { NotCopied } from "./copy";

/** Resolves to what to tell the user. A Refusal is shown as it is. One that reports its progress can be cancelled. */
export type Task = (progress: Progress) => Promise<string>;

export interface Running {
  /** Does nothing while another task is under way. */
  start(task: Task): void;
  cancel(): void;
  /** What came of the last task. */
  readonly status: JSX.Element;
}

export function failureText(error: unknown): string {
  if (!(error instanceof Cancelled)) logError(error);
  return error instanceof Refusal
    ? error.message
    : t`That did not work: ${(error as Error).message}. Try again.`;
}

interface Outcome {
  readonly text: string;
  readonly failed?: boolean;
  readonly cancellable?: boolean;
  readonly toCopy?: string;
}

/** @param about the last message is cleared when this changes */
export function useTask(about?: unknown): Running {
  const [outcome, setOutcome] = useState<Outcome>();
  const running = useRef<AbortController>();
  const [bar, opener] = [useRef<HTMLProgressElement>(null), useRef<Element | null>(null)];
  useLayoutEffect(() => void (running.current || setOutcome(undefined)), [about]);
  const run = async (task: Task) => {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    opener.current = document.activeElement;
    setOutcome({ text: t`Working…` });
    let reported = false;
    // The bar is moved without drawing the page again.
    const report = (done: number) => {
      if (signal.aborted) throw new Cancelled();
      if (!reported) setOutcome({ text: t`Working…`, cancellable: (reported = true) });
      if (bar.current && done > 0) bar.current.value = Math.max(done, bar.current.value);
    };
    try {
      setOutcome({
        text: await task(Object.assign(report, { signal, say: (text: string) => setOutcome({ text }) })),
      });
    } catch (error) {
      const toCopy = error instanceof NotCopied ? error.text : undefined;
      setOutcome({ text: failureText(error), failed: !(error instanceof Cancelled), toCopy });
    } finally {
      running.current = undefined;
    }
  };
  const cancel = () => running.current?.abort();
  const [first, ...others] = outcome?.text.split("\n") ?? [];
  return {
    start: (task) => void run(task),
    cancel,
    status: (
      <div class={outcome?.failed ? "outcome problem" : "outcome"} role="status">
        {others.length === 0 ? (
          first
        ) : (
          <ul class="notes">
            {[first, ...others].map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        )}
        {outcome?.cancellable && (
          <>
            <progress ref={bar} aria-label={t`Working…`} />
            <button
              class="back"
              onClick={() => (cancel(), (opener.current as HTMLElement | null)?.focus())}
            >{t`Cancel`}</button>
          </>
        )}
        {outcome?.toCopy && (
          <textarea
            aria-label={t`Text to copy`}
            readOnly
            rows={4}
            value={outcome.toCopy}
            onFocus={(event) => event.currentTarget.select()}
          />
        )}
      </div>
    ),
  };
}

interface Props {
  readonly label: string;
  readonly run: Task;
  readonly secondary?: boolean;
  readonly about?: unknown;
}

/** A button, and what came of pressing it. */
export function Action({ label, secondary, run, about }: Props): JSX.Element {
  const { start, status } = useTask(about);
  return (
    <>
      <button class={secondary ? "secondary" : "primary"} onClick={() => start(run)}>
        {label}
      </button>
      {status}
    </>
  );
}
