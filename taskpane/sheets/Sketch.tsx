import type { JSX } from "preact";
import type { Outcome } from "../../src/checking/check";
import { plotsOf } from "../../src/checking/diagrams";
import { symbolRuns } from "../../src/compiler/symbols";
import { SKETCHES } from "../../src/generated/sketches";
import { decimal, t } from "../../src/rules/kit/text";
import { plotSvg } from "../../src/sketch/plot";
import { viewsOf } from "../../src/sketch/shapes";
import { sketchSvg } from "../../src/sketch/svg";
import { Prose } from "../controls/Text";

const valuesOf = ({ inputs, results }: Outcome) => ({ ...inputs, ...results }) as Record<string, number>;

// The markup holds our own symbols and numbers only, and its printers escape those.
const markup = (svg: string) => ({ __html: svg });

/** To scale, with the values beside the symbols; and the diagrams of an analysis. */
export function Sketch({ outcome }: { outcome: Outcome }): JSX.Element {
  const values = valuesOf(outcome);
  const caption = (key: string) => [
    ...symbolRuns(key),
    { text: `\u00a0=\u00a0${decimal(Number(values[key].toPrecision(values[key] < 100 ? 3 : 6)))}` },
  ];
  return (
    <div class="sketch">
      {viewsOf(SKETCHES[outcome.id], values).map((view) => (
        <div
          key={view.title}
          role="img"
          aria-label={`${t`Sketch`}: ${t(view.title)}`}
          dangerouslySetInnerHTML={markup(sketchSvg([view], caption, 320, 190, true))}
        />
      ))}
      {plotsOf(outcome).map((plot) => (
        <figure key={plot.title} class="plot">
          <div role="img" aria-label={plot.title} dangerouslySetInnerHTML={markup(plotSvg(plot, 320, 140))} />
          {plot.peaks && (
            <figcaption>
              <Prose
                text={plot.peaks.map((key) => `${key} = ${decimal(values[key].toFixed(2))}`).join("; ")}
              />
            </figcaption>
          )}
        </figure>
      ))}
    </div>
  );
}
