import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Link } from "../../src/checking/links";
import { exampleText, EXAMPLES } from "../../src/project/examples";
import { refuseAny, type Project } from "../../src/project/model";
import { readProject, tooLong } from "../../src/project/projectFile";
import { remarksOn } from "../../src/project/remarks";
import { problemsOf, solve } from "../../src/project/solve";
import { keyName, t } from "../../src/rules/kit/text";
import { decoded } from "../../src/schedule/decoded";
import { useTask, type Task } from "../controls/Action";
import { save } from "../controls/save";
import { Banner, Prose } from "../controls/Text";
import type { Linkable } from "../excel/linkInput";
import { usePane, type Pane } from "../pane";
import { PortableChoice } from "../sheets/PortableChoice";
import { inWorker } from "../work/inWorker";
import type { Progress } from "../work/progress";
import { LinkSelect } from "./LinkSelect";
import { manualText } from "./manualText";
import { useFreshSurvey } from "./useSurvey";

const linking = () => import(/* webpackChunkName: "link" */ "../excel/linkInput");

/** Inserts it in Excel, and elsewhere downloads it. The office's names go where it has none. */
async function deliver(described: Project, { inExcel, settings }: Pane, progress: Progress): Promise<string> {
  const { author = settings.author, checker = settings.checker } = described.cover;
  const project = { ...described, cover: { ...described.cover, author, checker } };
  if (inExcel) {
    const { insertProject } = await import(/* webpackChunkName: "project" */ "../excel/insertProject");
    return insertProject(project, settings.portable, progress);
  }
  const solved = solve(project);
  refuseAny(problemsOf(solved));
  const { cover, data, calculations } = project;
  const file = await inWorker(progress, "projectFile", { cover, data, calculations });
  const saved = save(cover.project || t`Project`, "xlsx", file);
  return [saved, t`It needs no add-in.`, ...remarksOn(solved)].join(" ");
}

/** Starts a project, and keeps the list and the links of one that is open. */
export function ProjectTool(): JSX.Element {
  const pane = usePane();
  const { inExcel, settings } = pane;
  const { project, reason, unread, manual, look } = useFreshSurvey();
  const { start, status } = useTask();
  const [input, setInput] = useState<Linkable>();
  const [chosen, setChosen] = useState<Link>();
  const run = (task: Task) => start((progress) => task(progress).finally(look));
  const begin = (read: () => Project | Promise<Project>) =>
    run(async (progress) => deliver(await read(), pane, progress));
  const empty = (): Project => ({
    cover: { project: settings.project },
    data: { basis: settings.basis },
    calculations: [],
    placeOf: () => t`Project`,
  });
  const choose = ({ currentTarget: field }: JSX.TargetedEvent<HTMLInputElement>) => {
    const file = field.files?.[0];
    if (file)
      begin(async () => {
        tooLong(file.size, file.name);
        return readProject(decoded(new Uint8Array(await file.arrayBuffer())), file.name);
      });
    // So that the same file can be chosen again.
    field.value = "";
  };
  const pick = async () => {
    setInput(undefined);
    setChosen(undefined);
    setInput(await (await linking()).selectedInput());
    return "";
  };
  const link = async () => {
    const said = await (await linking()).linkInput(input as Linkable, chosen as Link);
    setInput(undefined);
    return said;
  };
  const refresh = async () =>
    (await import(/* webpackChunkName: "survey" */ "../excel/projectList")).refreshList();
  const names = { hall: t`Glulam hall`, house: t`Timber house` };

  return (
    <div class="narrow project">
      <p>{t`The project sheet holds the basis, the snow and the wind. Every sheet that you insert takes them, can take another sheet's loads, and counts in one verdict.`}</p>
      {unread && <p class="caution">{t`Excel was busy, so the workbook was not read.`}</p>}
      {manual && <p class="caution">{manualText()}</p>}
      {project ? (
        <>
          {!unread && !manual && project.missing.length + project.deleted.length === 0 && (
            <Banner sticky verdict={project.verdict}>
              {(project.verdict !== "OK" && reason) || t`The list has every calculation.`}
            </Banner>
          )}
          <button class="primary" onClick={() => run(refresh)}>{t`Refresh the list`}</button>
        </>
      ) : (
        <>
          <h3>{inExcel ? t`Insert an example` : t`Download an example`}</h3>
          <div class="buttons">
            {EXAMPLES.map((id) => (
              <button key={id} class="primary" onClick={() => begin(() => readProject(exampleText(id), id))}>
                {names[id]}
              </button>
            ))}
          </div>
          <h3>{t`Start your own`}</h3>
          <div class="buttons">
            {inExcel && <button class="secondary" onClick={() => begin(empty)}>{t`Empty project`}</button>}
            <label class="secondary picker">
              {t`JSON file…`}
              <input type="file" accept=".json" onChange={choose} />
            </label>
          </div>
          {inExcel && <PortableChoice />}
        </>
      )}
      {inExcel && (
        <>
          <h3>{t`Links`}</h3>
          <button class="secondary" onClick={() => start(pick)}>{t`Link the selected input…`}</button>
        </>
      )}
      {input && (
        <>
          <p>
            <Prose text={`${input.place.sheet}: ${input.description}, ${keyName(input.key)}`} />
          </p>
          <LinkSelect
            label={t`Take ${keyName(input.key)} from`}
            none={t`Choose a value…`}
            choices={input.choices}
            chosen={chosen}
            onChosen={setChosen}
          />
          <button class="primary" disabled={!chosen} onClick={() => run(link)}>{t`Link`}</button>
        </>
      )}
      {status}
    </div>
  );
}
