/** Cuts a long write into requests. Excel on the web takes 5 MB at once; ours stay under 2 MB. */
import type { Progress } from "../work/progress";

export interface Task {
  /** What it adds to a request, at most. */
  readonly bytes: number;
  queue(): void;
}

export const BATCH_BYTES = 1.6e6;

/** Queues the tasks in order, and syncs whenever a request is full. The last request is the caller's to send. */
export async function queueAll(
  context: Excel.RequestContext,
  tasks: readonly Task[],
  progress: Progress,
): Promise<void> {
  let queued = 0;
  for (const [i, { bytes, queue }] of tasks.entries()) {
    if (queued > 0 && queued + bytes > BATCH_BYTES) {
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one request would be too large
      await context.sync();
      queued = 0;
      progress(i / tasks.length);
    }
    queue();
    queued += bytes;
  }
}
