/** Has a worker do a job, so that the pane stays alive. To cancel a job is to end its worker. */
import { proxy, wrap } from "comlink";
import { Refusal } from "../../src/rules/kit/refusal";
import { language, t } from "../../src/rules/kit/text";
import type { Jobs } from "./jobs";
import { Cancelled, type Progress } from "./progress";
import type { Run } from "./worker";

function started() {
  const worker = new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
  return { worker, run: wrap<Run>(worker) };
}

/** One is kept, because it has loaded the rules. */
let idle: ReturnType<typeof started> | undefined;

export async function inWorker<Name extends keyof Jobs>(
  progress: Progress,
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const { signal } = progress;
  progress(0);
  const own = idle ?? started();
  idle = undefined;
  const ended = new AbortController();
  const keep = () => (idle ? own.worker.terminate() : (idle = own));
  try {
    const result = await new Promise((resolve, reject) => {
      const until = { signal: ended.signal };
      signal?.addEventListener("abort", () => reject(new Cancelled()), until);
      own.worker.addEventListener(
        "error",
        () => reject(new Error(t`This part of the pane could not be loaded. Reload the pane.`)),
        until,
      );
      const report = (done: number) => ended.signal.aborted || signal?.aborted || progress(done);
      own.run(name, args, language(), proxy(report)).then(resolve, reject);
    });
    keep();
    return result as Awaited<ReturnType<Jobs[Name]>>;
  } catch (error) {
    // Only an error's name and message cross over.
    const refused = !(error instanceof Cancelled) && (error as Error).name === "Refusal";
    if (refused) keep();
    else own.worker.terminate();
    throw refused ? new Refusal((error as Error).message) : error;
  } finally {
    ended.abort();
  }
}
