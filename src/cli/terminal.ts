/** What the commands share: exit codes, settings and tables. */
import { advance } from "../rules/kit/progress";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";

export const EXIT = { OK: 0, FAIL: 1, "CHECK INPUT": 2 } as const;

export function printTable(rows: readonly string[][]): void {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  for (const row of rows)
    console.log(`  ${row.map((text, column) => text.padEnd(widths[column])).join("  ")}`.trimEnd());
}

export const printJson = (value: object): void => console.log(JSON.stringify(value, null, 2));

export function settings(pairs: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const at = pair.indexOf("=");
      if (at < 1) throw new Refusal(t`--set is ${shown(pair)}, but must be key=value, such as L=7200.`);
      return [pair.slice(0, at).trim(), pair.slice(at + 1)];
    }),
  );
}

/** Where no terminal shows the progress, a log gets every tenth of the way. */
export function loggedProgress(): (done: number) => void {
  let last = 0;
  return (done) => {
    advance(done);
    const percent = Math.floor(100 * done);
    if (!process.stderr.isTTY && percent >= last + 10) console.error(`${(last = percent)} %`);
  };
}
