import type { ComponentChildren, JSX } from "preact";
import { inLanguage } from "../../src/rules/kit/text";

/** Opens the help page beside the pane, at a function if one is named. */
export const HelpLink = ({ id, children }: { id?: string; children: ComponentChildren }): JSX.Element => (
  <a href={inLanguage("help.html") + (id ? `#${id}` : "")} target="_blank" rel="noopener">
    {children}
  </a>
);
