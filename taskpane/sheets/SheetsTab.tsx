import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { subjectOf } from "../../src/checking/subjects";
import { GALLERY } from "../../src/generated/gallery";
import { t } from "../../src/rules/kit/text";
import { Action } from "../controls/Action";
import { Browser, type Entry } from "../controls/Browser";
import { lazy } from "../controls/lazy";
import { usePane } from "../pane";
import { openScheduleRow } from "./deliver";
import type { Draft, Typed } from "./form";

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

const UNTOUCHED: Typed = {};

export function SheetsTab(): JSX.Element {
  const pane = usePane();
  const [drafts, setDrafts] = useState<Record<string, Draft | undefined>>({});
  const [example, setExample] = useState(false);
  const entries = GALLERY.map((sheet): Entry => {
    const { id, summary, source, finnish } = sheet;
    return {
      id,
      keywords: [t(summary), id, finnish, summary, t(source)],
      title: t(summary),
      subject: subjectOf(sheet),
      card: () => (
        <>
          <img class="thumbnail" src={`sketch-${id}.svg`} alt="" width="280" height="96" loading="lazy" />
          <strong>{t(summary)}</strong>
          <span class="quiet">{t(source)}</span>
        </>
      ),
      page: () => (
        <TemplateForm
          id={id}
          draft={drafts[id] ?? { typed: UNTOUCHED, example, basis: pane.settings.basis }}
          onDraft={(draft) => setDrafts((before) => ({ ...before, [id]: draft }))}
          onExample={setExample}
        />
      ),
    };
  });
  return (
    <Browser
      entries={entries}
      recents="recent_sheets"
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
        <Action secondary label={t`Open a schedule's selected row`} run={() => openScheduleRow(pane)} />
      )}
    </Browser>
  );
}
