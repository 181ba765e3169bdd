/** The function reference: as the page that Excel's help links open, and as Markdown for docs/. */
import { grouped, inOrder, subjectOf } from "../checking/subjects";
import { argumentHelp, exampleFormula, functionHelp, signature } from "../compiler/help";
import type { FunctionRule } from "../compiler/program";
import { language, t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";

const intro = () =>
  t`Results are characteristic unless they say design, a check gives its utilisation, and nothing is rounded. Every argument also takes a range, and the result spills.`;

const subjects = (rules: readonly FunctionRule[]) => grouped(inOrder(rules), subjectOf);

const example = (rule: FunctionRule, namespace: string) => [
  exampleFormula(rule, namespace),
  shown(rule.worksheet.expected),
];

export function referenceMarkdown(rules: readonly FunctionRule[], namespace: string): string {
  const text = (raw: string) => raw.replace(/[_*|<[]/g, "\\$&");
  const index = subjects(rules).map(
    ([subject, functions]) =>
      `| ${subject} | ${functions.map(({ worksheet: { id } }) => `[${id}](#${id.toLowerCase()})`).join(", ")} |`,
  );
  const sections = subjects(rules).flatMap(([subject, functions]) => [
    `## ${subject}`,
    ...functions.flatMap((rule) => [
      `### ${rule.worksheet.id}`,
      `\`${signature(rule)}\`: ${text(functionHelp(rule))}${rule.name && ` In the library: \`${rule.name}\`.`}`,
      rule.parameters
        .map((parameter) => `- \`${parameter.key}\`: ${text(argumentHelp(parameter))}`)
        .join("\n"),
      `\`${example(rule, namespace).join("` gives ")}.`,
    ]),
  ]);
  const head = ["# Function reference", `${intro()} \`npm run docs\` writes this page from the rules.`];
  return `${[...head, ["| Subject | Functions |", "|---|---|", ...index].join("\n"), ...sections].join("\n\n")}\n`;
}

export function referenceHtml(rules: readonly FunctionRule[], namespace: string): string {
  const text = (raw: string) => raw.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const former = ({ worksheet: { id, former: short } }: FunctionRule) =>
    short ? `<p id="${short}"><code>${namespace}.${short}(…)</code>: ${t`The same as ${id}.`}</p>` : "";
  const section = (rule: FunctionRule) => `
<section id="${rule.worksheet.id}"><h3>${namespace}.${text(signature(rule))}</h3><p>${text(functionHelp(rule))}</p>
<dl>${rule.parameters.map((parameter) => `<dt>${parameter.key}</dt><dd>${text(argumentHelp(parameter))}</dd>`).join("")}</dl>
<p><code>${example(rule, namespace)
    .map(text)
    .join(`</code> ${t`gives`} `)}.</p>${former(rule)}</section>`;
  return `<!doctype html>
<html lang="${language()}"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self'"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>EC5 for Excel: ${t`Function reference`}</title><link rel="stylesheet" href="taskpane.css"><link rel="icon" href="icon-32.png"></head>
<body><main class="reference"><h1>${t`Function reference`}</h1><p>${intro()}</p>
${subjects(rules)
  .map(([subject, functions]) => `<h2>${subject}</h2>${functions.map(section).join("")}`)
  .join("\n")}
</main></body></html>
`;
}
