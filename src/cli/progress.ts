/** Shows on a terminal that a long command is at work. The work holds this thread, so another one draws the line: ticker.ts. */
import { resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { watchProgress } from "../rules/kit/progress";
import { t } from "../rules/kit/text";
import { Line } from "./line";

export function showProgress(): void {
  if (!process.stderr.isTTY) return;
  const line = new Line();
  new Worker(resolve(__dirname, "ticker.js"), {
    workerData: { shared: line.shared, label: t`Working…` },
  }).unref();
  watchProgress((done) => (line.percent = Math.floor(100 * done)));
  // A command prints when its work is done, and the line then gives way.
  for (const stream of [process.stdout, process.stderr]) {
    const write = stream.write.bind(stream);
    stream.write = ((...args: Parameters<typeof write>) => (line.end(), write(...args))) as typeof write;
  }
  process.on("exit", () => line.end());
}
