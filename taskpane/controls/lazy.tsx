import type { FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../src/rules/kit/text";
import { logError } from "../settings";

/** A component whose code is loaded when it is first shown. */
export function lazy<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  let loaded: { Loaded?: FunctionComponent<Props> } | undefined;
  return function Lazy(props) {
    const [state, setState] = useState(loaded);
    useEffect(() => {
      if (state) return;
      load().then(
        (Loaded) => setState((loaded = { Loaded })),
        (error) => (logError(error), setState({})),
      );
    }, []);
    if (state?.Loaded) return <state.Loaded {...props} />;
    return (
      <p class={state ? "problem" : "quiet"}>
        {state ? t`This part of the pane could not be loaded. Reload the pane.` : t`Working…`}
      </p>
    );
  };
}
