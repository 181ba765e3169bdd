/** What a table or a frame takes where it says nothing, as a form does: the project's values, or else the office's basis. */
import { templateRule } from "../../src/checking/catalogue";
import type { Link } from "../../src/checking/links";
import { newDesign } from "../../src/checking/newDesign";
import { offersOf, PROJECT_RULE } from "../../src/checking/offers";
import { projectLinks } from "../../src/project/wiring";
import type { Value } from "../../src/rules/kit/value";
import { usePane } from "../pane";
import { useFreshSurvey } from "../project/useSurvey";

export interface Premises {
  /** By the input's key. One that a project with bad input withholds is blank. */
  readonly values: Readonly<Record<string, Value>>;
  /** Those of them that are the project's. */
  readonly links: Readonly<Record<string, Link>>;
}

export function usePremises(id: string): Premises {
  const { settings } = usePane();
  const { sources, project } = useFreshSurvey();
  const links = project ? projectLinks(id) : {};
  const source = sources.find(({ template }) => template === PROJECT_RULE);
  const taken = Object.entries(links).map(([key, link]) => {
    const offer = offersOf(PROJECT_RULE).find((other) => other.key === link.key);
    return [key, (offer && source?.valueOf(offer)) ?? ""];
  });
  const { basis } = newDesign(id, settings.basis);
  const usual = templateRule(id).parameters.find(({ key }) => key === "basis")?.initial;
  return { values: { ...(basis === usual ? {} : { basis }), ...Object.fromEntries(taken) }, links };
}
