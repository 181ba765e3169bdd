/** Reads and writes the user's files, and says why where it cannot. */
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { alternatives } from "../rules/kit/value";
import { LARGEST_FILE, tooLarge } from "../xlsx/package/zip";

export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const causes: Record<string, string> = {
    ENOENT: t`it or its folder does not exist`,
    EISDIR: t`it is a folder`,
    EACCES: t`there is no permission`,
    EPERM: t`it is read-only, or open in another program`,
    EBUSY: t`it is open in another program`,
    ENOSPC: t`the disk is full`,
  };
  return causes[code] ?? message;
}

export function readInput(path: string): Uint8Array {
  try {
    if (statSync(path).size > LARGEST_FILE * 1e6) throw tooLarge();
    return readFileSync(path);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(t`${path} cannot be read: ${causeOf(error)}.`);
  }
}

/** The output's ending, which must be one of these. */
export function endingOf(output: string, ...allowed: string[]): string {
  const ending = extname(output).toLowerCase();
  if (!allowed.includes(ending))
    throw new Refusal(t`The output is ${output}, but must be a file that ends in ${alternatives(allowed)}.`);
  return ending;
}

/** Refuses an output that is the input, under any name. */
export function keepOriginal(input: string, output: string): void {
  const identity = (path: string) => {
    try {
      const { dev, ino } = statSync(path, { bigint: true });
      return `${dev} ${ino}`;
    } catch {
      return path;
    }
  };
  if (identity(input) === identity(output))
    throw new Refusal(
      t`The output is the input itself. Give it another name: the original is never changed.`,
    );
}

/** A file of that name is replaced whole or not at all. */
export function writeWhole(path: string, content: Uint8Array | string): void {
  const partial = `${path}.${process.pid}.part`;
  try {
    writeFileSync(partial, content);
    renameSync(partial, path);
  } catch (error) {
    if (!["ENOTDIR", "ENAMETOOLONG"].includes((error as NodeJS.ErrnoException).code ?? ""))
      rmSync(partial, { force: true });
    throw new Refusal(t`${path} cannot be written: ${causeOf(error)}.`);
  }
}
