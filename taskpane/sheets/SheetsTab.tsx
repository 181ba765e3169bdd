import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { TEMPLATE_RULES } from "../../src/checking/catalogue";
import { FINNISH_TITLES } from "../../src/generated/titles";
import { t } from "../../src/rules/kit/text";
import { Action } from "../controls/Action";
import { Browser, type Entry } from "../controls/Browser";
import { lazy } from "../controls/lazy";
import { usePane } from "../pane";
import { openScheduleRow } from "./deliver";
import { Thumbnail } from "./Sketch";
import type { Typed } from "./form";
import { TemplateForm } from "./TemplateForm";

const TableCheck = lazy(
  async () => (await import(/* webpackChunkName: "table" */ "../table/TableCheck")).TableCheck,
);

const UNTOUCHED: Typed = {};

export function SheetsTab(): JSX.Element {
  const pane = usePane();
  const [typed, setTyped] = useState<Record<string, Typed>>({});
  const entries = TEMPLATE_RULES.map((template): Entry => {
    const { summary, sheet } = template;
    return {
      id: sheet.id,
      keywords: [t(summary), sheet.id, FINNISH_TITLES[sheet.id], summary, t(sheet.source)],
      title: t(summary),
      card: () => (
        <>
          <Thumbnail template={template} />
          <strong>{t(summary)}</strong>
          <span class="quiet">{t(sheet.source)}</span>
        </>
      ),
      page: () => (
        <TemplateForm
          template={template}
          typed={typed[sheet.id] ?? UNTOUCHED}
          onTyped={(changed) => setTyped({ ...typed, [sheet.id]: changed })}
        />
      ),
    };
  });
  return (
    <Browser
      entries={entries}
      search={t`Search sheets`}
      back={t`All sheets`}
      hint={t`Search: beam, screw, liitos…`}
      tool={{ id: "table", title: t`Check a table of members`, page: () => <TableCheck /> }}
    >
      {pane.inExcel && (
        <Action secondary label={t`Open a schedule's selected row`} run={() => openScheduleRow(pane)} />
      )}
    </Browser>
  );
}
