/** The worker's script. It does one job at a time. */
import { expose } from "comlink";
import { useLanguage } from "../../src/language";
import { watchProgress } from "../../src/rules/kit/progress";
import type { Language } from "../../src/rules/kit/text";
import { JOBS, type Jobs } from "./jobs";

/** In ms. */
const BETWEEN_REPORTS = 100;

async function run(
  name: keyof Jobs,
  args: unknown[],
  language: Language,
  report: (done: number) => void,
): Promise<unknown> {
  await useLanguage(language);
  let last = 0;
  watchProgress((done) => {
    if (Date.now() - last < BETWEEN_REPORTS) return;
    last = Date.now();
    report(done);
  });
  return (JOBS[name] as (...given: unknown[]) => unknown)(...args);
}

export type Run = typeof run;

expose(run);
