import type { FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../src/rules/kit/text";
import { logError } from "../settings";

/** A component whose code is loaded when it is first shown. */
export function lazy<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> & { preload(): void } {
  let loaded: { Loaded?: FunctionComponent<Props> } | undefined;
  // A failure is told when it is shown.
  const preload = () => void load().then((Loaded) => (loaded = { Loaded }), logError);
  const Lazy: FunctionComponent<Props> = (props) => {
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
  return Object.assign(Lazy, { preload });
}
