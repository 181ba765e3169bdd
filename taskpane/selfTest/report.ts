/** The self-test's report, as text to keep or to paste into a bug report. It holds nothing of the user's workbook. */
import { BUILD } from "../../src/generated/product";
import { t } from "../../src/rules/kit/text";
import { verdictText } from "../../src/rules/kit/value";
import type { Finding } from "../excel/selfTest";
import { loadedBuild, NAMESPACE } from "../site";

export function selfTestReport(findings: readonly Finding[]): {
  verdict: string;
  summary: string[];
  text: string;
} {
  const failed = findings.filter(({ passed }) => !passed);
  const verdict = failed.length === 0 ? "OK" : "FAIL";
  const summary = [...new Set(findings.map(({ group }) => group))].map((name) => {
    const own = findings.filter(({ group }) => group === name);
    return t`${name}: ${own.filter(({ passed }) => passed).length} of ${own.length} values agree.`;
  });
  const line = ({ group, proof, found, passed }: Finding) =>
    `${verdictText(passed ? "OK" : "FAIL").padEnd(4)} ${group}, ${proof.name}: ${t`found ${`${found}`}, expected ${`${proof.expected}`}`}`;
  const { platform, version } = Office.context.diagnostics ?? {};
  const text = [
    `EC5 for Excel, ${t`Self-test`}: ${verdictText(verdict)}`,
    new Date().toISOString(),
    t`Pane ${BUILD}, functions ${loadedBuild() ?? "?"}, namespace ${NAMESPACE}`,
    `Excel ${version ?? "?"}, ${platform ?? "?"}, ${Office.context.displayLanguage ?? "?"}`,
    "",
    ...summary,
    "",
    ...[...failed, ...findings.filter(({ passed }) => passed)].map(line),
  ].join("\n");
  return { verdict, summary, text };
}
