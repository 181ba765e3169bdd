/** Cuts a long write into requests. Excel on the web takes 5 MB at once; ours stay under 2 MB. */

export interface Task {
  /** What it adds to a request, at most. */
  readonly bytes: number;
  queue(): void;
}

export const BATCH_BYTES = 1.6e6;

/** Queues the tasks in order, and syncs whenever a request is full. The last request is the caller's to send. */
export async function queueAll(context: Excel.RequestContext, tasks: readonly Task[]): Promise<void> {
  let queued = 0;
  for (const { bytes, queue } of tasks) {
    if (queued > 0 && queued + bytes > BATCH_BYTES) {
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one request would be too large
      await context.sync();
      queued = 0;
    }
    queue();
    queued += bytes;
  }
}
