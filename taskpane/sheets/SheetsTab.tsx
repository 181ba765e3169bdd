import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { subjectOf } from "../../src/checking/subjects";
import { GALLERY } from "../../src/generated/gallery";
import { t } from "../../src/rules/kit/text";
import { go } from "../address";
import { Action } from "../controls/Action";
import { Browser, type Entry } from "../controls/Browser";
import { lazy } from "../controls/lazy";
import { usePane } from "../pane";
import { openScheduleRow } from "./deliver";
import { insertedAt, insertedPage, useActiveSheet } from "./useActiveSheet";

const TemplateForm = lazy(
  async () => (await import(/* webpackChunkName: "form" */ "./TemplateForm")).TemplateForm,
);
const TableCheck = lazy(
  async () => (await import(/* webpackChunkName: "table" */ "../table/TableCheck")).TableCheck,
);
const FrameTool = lazy(
  async () => (await import(/* webpackChunkName: "frame" */ "../frame/FrameTool")).FrameTool,
);

const ProjectTool = lazy(
  async () => (await import(/* webpackChunkName: "building" */ "../project/ProjectTool")).ProjectTool,
);

const InsertedForm = lazy(
  async () => (await import(/* webpackChunkName: "inserted" */ "./InsertedForm")).InsertedForm,
);

export function SheetsTab({ shown }: { shown: boolean }): JSX.Element {
  const pane = usePane();
  const [active, opened] = [useActiveSheet(shown), insertedAt(pane.place.pages.sheets)];
  const [example, setExample] = useState(false);
  const entries = GALLERY.map((sheet): Entry => {
    const { id, summary, source } = sheet;
    return {
      id,
      title: t(summary),
      subject: subjectOf(sheet),
      card: () => (
        <>
          <img class="thumbnail" src={`sketch-${id}.svg`} alt="" width="280" height="96" loading="lazy" />
          <strong>{t(summary)}</strong>
          <span class="quiet">{t(source)}</span>
        </>
      ),
      page: () => <TemplateForm id={id} example={example} onExample={setExample} />,
    };
  });
  return (
    <>
      {active !== undefined && active !== opened && (
        <button class="back active-sheet" onClick={() => go("sheets", insertedPage(active))}>
          {t`Open the sheet “${active}” in its form`} ›
        </button>
      )}
      <Browser
        entries={entries}
        tab="sheets"
        other={
          opened === undefined
            ? undefined
            : {
                id: insertedPage(opened),
                title: t`Sheet “${opened}”`,
                page: () => <InsertedForm name={opened} shown={shown} />,
              }
        }
        search={t`Search sheets`}
        back={t`All sheets`}
        hint={t`Search: beam, screw, liitos…`}
        tools={[
          { id: "project", title: t`A whole building`, page: () => <ProjectTool /> },
          { id: "table", title: t`Check a table of members`, page: () => <TableCheck /> },
          { id: "frame", title: t`Analyse a plane frame`, page: () => <FrameTool /> },
        ]}
      >
        {pane.inExcel && (
          <Action
            secondary
            label={t`Open a schedule's selected row`}
            run={(progress) => openScheduleRow(pane, progress)}
          />
        )}
      </Browser>
    </>
  );
}
