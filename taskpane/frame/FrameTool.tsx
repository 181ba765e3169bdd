import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { loadWarning } from "../../src/calls/frameChecks";
import { loadedFrame, type LoadedFrame } from "../../src/calls/frameLoads";
import { templateRule } from "../../src/checking/catalogue";
import { attempted } from "../../src/rules/kit/accept";
import { t } from "../../src/rules/kit/text";
import { frameExamples, USUAL_PREMISES } from "../../src/workbook/frameExamples";
import { useTask } from "../controls/Action";
import { useKept } from "../kept/useKept";
import { usePane } from "../pane";
import { usePremises } from "../sheets/premises";
import { drawingsOf } from "./drawing";

/** Draws an example or the workbook's own model, and inserts an example. */
export function FrameTool(): JSX.Element {
  const { inExcel } = usePane();
  // The beam has every premise of a frame.
  const { values, links } = usePremises("beam");
  const premises = templateRule("beam").parameters.flatMap(({ key, domain }) => {
    const value = key in USUAL_PREMISES && attempted(key, domain, values[key]);
    return value ? [[key, value]] : [];
  });
  const examples = frameExamples({ ...USUAL_PREMISES, ...Object.fromEntries(premises) });
  const { now: chosen, set: setChosen } = useKept("frame", 0, (index) => index in examples);
  const [own, setOwn] = useState<LoadedFrame>();
  const { start, status } = useTask(chosen);
  const example = examples[chosen];
  const [unsolved, setUnsolved] = useState(false);
  const drawSelected = async () => {
    // An earlier drawing must not stand for a model that is refused.
    setUnsolved(true);
    const { selectedFrame } = await import(/* webpackChunkName: "selection" */ "../excel/selectedFrame");
    const { place, given } = await selectedFrame();
    const frame = loadedFrame(given);
    drawingsOf(frame);
    setOwn(frame);
    setUnsolved(false);
    const drawn = t`This is the model of ${place}, as it was when you pressed the button.`;
    return [drawn, loadWarning(frame), frame.joins.find(Boolean)].filter(Boolean).join(" ");
  };
  const insert = async () =>
    (await import(/* webpackChunkName: "insert" */ "../excel/insertFrame")).insertFrame(example, links);

  return (
    <div class="narrow">
      <p>{t`Three tables describe any plane frame. FRAMEFORCES gives its forces, and CHECK a verdict for every member. These functions need the add-in: a shared copy keeps their values only.`}</p>
      <div class="field word">
        <label for="frame-example">{t`Example`}</label>
        <select
          id="frame-example"
          value={chosen}
          onChange={(event) => {
            setChosen(Number(event.currentTarget.value));
            setOwn(undefined);
            setUnsolved(false);
          }}
        >
          {examples.map(({ title }, i) => (
            <option key={title} value={i}>
              {title}
            </option>
          ))}
        </select>
      </div>
      {inExcel ? (
        <div class="buttons">
          <button class="primary" onClick={() => start(insert)}>{t`Insert example`}</button>
          <button class="secondary" onClick={() => start(drawSelected)}>{t`Draw the selected model`}</button>
        </div>
      ) : (
        <p class="quiet">{t`In Excel, you can insert an example and draw a model of your own.`}</p>
      )}
      {status}
      <div class="sketch">
        {!unsolved &&
          drawingsOf(own ?? loadedFrame(Object.values(example.tables))).map(({ title, svg, caption }) => (
            <figure key={title} class="plot">
              {/* Its printer escapes the names of the nodes. */}
              <div role="img" aria-label={title} dangerouslySetInnerHTML={{ __html: svg }} />
              <figcaption>{caption}</figcaption>
            </figure>
          ))}
      </div>
    </div>
  );
}
