/** The work that would freeze the pane. Arguments and results are plain data, and each job loads its own code. */
import { advance } from "../../src/rules/kit/progress";

const job =
  <Module, Name extends keyof Module>(load: () => Promise<Module>, name: Name) =>
  async (...args: Module[Name] extends (...args: infer Args) => unknown ? Args : never) =>
    ((await load())[name] as (...given: unknown[]) => unknown)(...args) as Module[Name] extends (
      ...args: never[]
    ) => infer Result
      ? Awaited<Result>
      : never;

const layOut = () => import(/* webpackChunkName: "layOut" */ "./layOut");
const table = () => import(/* webpackChunkName: "schedule" */ "../table/preview");

export const JOBS = {
  size: job(() => import(/* webpackChunkName: "size" */ "../../src/sizing/size"), "size"),
  orderedSheets: job(layOut, "orderedSheets"),
  projectLayout: job(layOut, "projectLayout"),
  workbook: job(
    () => import(/* webpackChunkName: "download" */ "../../src/xlsx/portable"),
    "portableWorkbook",
  ),
  projectFile: job(layOut, "projectFile"),
  validation: job(
    () => import(/* webpackChunkName: "validation" */ "../../src/validation/workbook"),
    "validationWorkbook",
  ),
  preview: job(table, "preview"),
  tableFile: job(table, "tableFile"),
  share: async (file: Uint8Array, namespace: string) =>
    (await import(/* webpackChunkName: "share" */ "../../src/share")).share(file, {
      namespace,
      onProgress: advance,
    }),
};

export type Jobs = typeof JOBS;
