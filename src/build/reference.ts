/** The function reference: as the page that Excel's help links open, and as Markdown for docs/. */
import { localFormula } from "../calls/typedFormula";
import { grouped, inOrder, subjectOf } from "../checking/subjects";
import { argumentHelp, exampleFormula, functionHelp, signature } from "../compiler/help";
import type { FunctionRule } from "../compiler/program";
import { markupText } from "../explain/text";
import { keyName, language, t } from "../rules/kit/text";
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

/** The page shows its contents, and above them the function that its address names. taskpane/help.ts adds the search. */
export function referenceHtml(rules: readonly FunctionRule[], namespace: string): string {
  const former = ({ worksheet: { id, former: short } }: FunctionRule) =>
    short ? `<p id="${short}"><code>${namespace}.${short}(…)</code>: ${t`The same as ${id}.`}</p>` : "";
  const section = (rule: FunctionRule) => `
<section id="${rule.worksheet.id}"><h2>${namespace}.${markupText(signature(rule))}</h2><p>${markupText(functionHelp(rule))}</p>
<dl>${rule.parameters.map((parameter) => `<dt>${keyName(parameter.key)}</dt><dd>${markupText(argumentHelp(parameter))}</dd>`).join("")}</dl>
<p><code>${markupText(localFormula(exampleFormula(rule, namespace)))}</code> ${t`gives`} ${markupText(shown(rule.worksheet.expected))}.</p>${former(rule)}
<p><a href="taskpane.html#functions/${rule.worksheet.id}">${t`Try it in the pane`}</a></p></section>`;
  const entry = ({ worksheet: { id }, summary }: FunctionRule) =>
    `<li><a href="#${id}">${namespace}.${id}</a> ${markupText(t(summary))}</li>`;
  const chapter = ([subject, functions]: [string, FunctionRule[]]) =>
    `<details><summary>${subject} (${functions.length})</summary><ul>${functions.map(entry).join("")}</ul></details>`;
  return `<!doctype html>
<html lang="${language()}"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>EC5 for Excel: ${t`Function reference`}</title><link rel="stylesheet" href="taskpane.css"><link rel="icon" href="icon-32.png"><script defer src="help.js"></script></head>
<body><main class="reference help"><h1>${t`Function reference`}</h1>
<input type="search" class="search" aria-label="${t`Search functions and sheets`}" placeholder="${t`Search: bolt in double shear, k_mod, 6.3.2…`}">
<div id="found" hidden><p class="quiet" role="status" data-none="${t`Nothing matches.`}"></p>
<div data-kind="function"><h2>${t`Functions`}</h2><ul></ul></div><div data-kind="sheet"><h2>${t`Sheets`}</h2><ul></ul></div></div>
${inOrder(rules).map(section).join("")}
<nav aria-labelledby="contents"><h2 id="contents">${t`Contents`}</h2><p>${intro()}</p>
${subjects(rules).map(chapter).join("\n")}</nav>
</main></body></html>
`;
}
