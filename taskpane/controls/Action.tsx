import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { logError } from "../settings";
import { NotCopied } from "./copy";

/** Resolves to what to tell the user. A Refusal is shown as it is. */
export type Task = (progress: (done: number) => void) => Promise<string>;

export interface Running {
  /** Does nothing while another task is under way. */
  start(task: Task): void;
  /** What came of the last task. */
  readonly status: JSX.Element;
}

export function failureText(error: unknown): string {
  logError(error);
  return error instanceof Refusal
    ? error.message
    : t`That did not work: ${(error as Error).message}. Try again.`;
}

/** @param about the last message is cleared when this changes */
export function useTask(about?: unknown): Running {
  const [outcome, setOutcome] = useState<{
    text: string;
    failed?: boolean;
    done?: number;
    toCopy?: string;
  }>();
  const busy = useRef(false);
  useEffect(() => setOutcome(undefined), [about]);
  const run = async (task: Task) => {
    if (busy.current) return;
    busy.current = true;
    setOutcome({ text: t`Working…` });
    try {
      setOutcome({ text: await task((done) => setOutcome({ text: t`Working…`, done })) });
    } catch (error) {
      setOutcome({
        text: failureText(error),
        failed: true,
        toCopy: error instanceof NotCopied ? error.text : undefined,
      });
    } finally {
      busy.current = false;
    }
  };
  return {
    start: (task) => void run(task),
    status: (
      <p class={outcome?.failed ? "outcome problem" : "outcome"} role="status">
        {outcome?.text}{" "}
        {outcome?.done !== undefined && <progress aria-label={t`Working…`} value={outcome.done} />}
        {outcome?.toCopy && (
          <textarea
            aria-label={t`Text to copy`}
            readOnly
            rows={4}
            value={outcome.toCopy}
            onFocus={(event) => event.currentTarget.select()}
          />
        )}
      </p>
    ),
  };
}

interface Props {
  readonly label: string;
  readonly run: Task;
  readonly disabled?: boolean;
  readonly secondary?: boolean;
  readonly about?: unknown;
}

/** A button, and what came of pressing it. */
export function Action({ label, disabled, secondary, run, about }: Props): JSX.Element {
  const { start, status } = useTask(about);
  return (
    <>
      <button class={secondary ? "secondary" : "primary"} disabled={disabled} onClick={() => start(run)}>
        {label}
      </button>
      {status}
    </>
  );
}
