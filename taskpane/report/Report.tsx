import { Fragment, type JSX } from "preact";
import { useEffect } from "preact/hooks";
import { TEMPLATE_RULES } from "../../src/checking/catalogue";
import { check, checkText } from "../../src/checking/check";
import { ownGiven } from "../../src/compiler/ownValues";
import type { TemplateRule } from "../../src/compiler/program";
import { explain } from "../../src/explain/explanation";
import { BASIS } from "../../src/rules/bases";
import { stem } from "../../src/rules/kit/own";
import { keyName, t } from "../../src/rules/kit/text";
import { verdictText } from "../../src/rules/kit/value";
import { identificationLabels, today } from "../../src/workbook/identification";
import { PRODUCT } from "../../src/workbook/imprint";
import { go } from "../address";
import { Prose } from "../controls/Text";
import { StepTable } from "../explain/StepTable";
import { Inputs, Step } from "../explain/Working";
import { usePane } from "../pane";
import { Headline, Verdict } from "../sheets/Checks";
import { Notes } from "../sheets/Notes";
import { Sketch } from "../sheets/Sketch";
import type { ReportRequest } from "./address";

/** In characters, across a printed page. */
const ROOM = 85;

/** In px. A narrower window breaks formulas as the pane does. */
const PAGE_WIDTH = 640;

function Body({ template, request }: { template: TemplateRule; request: ReportRequest }): JSX.Element {
  const { summary, sheet } = template;
  const outcome = check(sheet.id, request.inputs);
  if (outcome.problems.length > 0) return <Verdict outcome={outcome} />;
  const explanation = explain(template, request.inputs);
  const labels = identificationLabels();
  const basis = BASIS.entries.find(([word]) => word === stem(`${outcome.inputs.basis}`));
  const own = ownGiven(template.parameters, outcome.inputs);
  const about = [
    ...(["project", "author", "checker"] as const).map((key) => [labels[key], request.identification[key]]),
    [labels.date, today()],
    ...(basis ? [[t`Design basis`, `${basis[0]}: ${t(basis[1])}`]] : []),
    ...own.map(({ key, text }) => [`${t`USER'S OWN VALUES.`} ${keyName(key)}`, text]),
    [t`Method after`, t(sheet.source)],
    [t`Program`, PRODUCT],
  ];
  return (
    <>
      <h1>{t(summary)}</h1>
      <dl class="about">
        {about.map(([label, text]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </Fragment>
        ))}
      </dl>
      <Verdict outcome={outcome} />
      <table class="listing">
        <thead>
          <tr>
            <th>{t`Check`}</th>
            <th>{t`Clause`}</th>
            <th colSpan={2}>{t`Utilisation`}</th>
          </tr>
        </thead>
        <tbody>
          {outcome.checks.map((item) => (
            <tr key={item.key} data-result={item.key} class={item.passed ? undefined : "problem"}>
              <td>
                <Prose text={item.description} />
                {item.where && <div class="quiet">{item.where}</div>}
              </td>
              <td class="quiet">{item.clause}</td>
              <td>{checkText(item)}</td>
              <td>{verdictText(item.passed ? "OK" : "FAIL")}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Headline outcome={outcome} />
      <Sketch outcome={outcome} />
      <h2>{t`Inputs`}</h2>
      <Inputs inputs={explanation.inputs} />
      <h2>{t`Working`}</h2>
      {explanation.steps.map((step) => (
        <Fragment key={step.key}>
          {step.heading && <h3>{step.heading}</h3>}
          <Step
            line={step}
            explanation={explanation}
            room={window.innerWidth < PAGE_WIDTH ? undefined : ROOM}
          />
          {explanation.tables.map(
            (table) => table.after === step.key && <StepTable key={table.after} table={table} />,
          )}
        </Fragment>
      ))}
      <h2>{t`Assumptions`}</h2>
      <Notes notes={sheet.assumes} />
      <h2>{t`Not checked on this sheet`}</h2>
      <Notes notes={sheet.omits} />
      <p class="signatures">
        <span>{labels.author}</span>
        <span>{labels.checker}</span>
      </p>
    </>
  );
}

/** A calculation laid out for A4. */
export function Report({ request }: { request: ReportRequest }): JSX.Element {
  const { inExcel, place } = usePane();
  const template = TEMPLATE_RULES.find(({ sheet }) => sheet.id === request.id);
  const title = [request.identification.project, t(template?.summary ?? "")].filter(Boolean).join(" – ");
  // The browser names the PDF by the title, and prints the running head from this text.
  useEffect(() => {
    const before = document.title;
    document.title = title;
    document.documentElement.style.setProperty("--running-head", `"${CSS.escape(title)}"`);
    window.scrollTo(0, 0);
    return () => void (document.title = before);
  }, [title]);
  return (
    <main class="report">
      <div class="buttons screen">
        <button class="primary" onClick={() => window.print()}>
          {t`Print or save as PDF`}
        </button>
        <button class="secondary" onClick={() => go(place.tab, place.pages[place.tab])}>
          {t`Back`}
        </button>
      </div>
      {inExcel && (
        <label class="screen caution">
          {t`Excel did not open your browser. If printing does not work here, copy this address there:`}
          <input readOnly value={location.href} onFocus={(event) => event.currentTarget.select()} />
        </label>
      )}
      {template ? (
        <Body template={template} request={request} />
      ) : (
        <p class="problem">{t`This address names no calculation sheet.`}</p>
      )}
    </main>
  );
}
