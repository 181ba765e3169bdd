import { useEffect, useRef, useState } from "preact/hooks";
import { explainSelection, type Selected } from "../excel/explainSelection";
import { select, type CellPlace } from "../excel/selection";
import { logError } from "../settings";

const isAt = (one?: CellPlace, other?: CellPlace): boolean =>
  one?.sheet === other?.sheet && one?.cell === other?.cell;

/** The selected cell, and the cells that the user has come to it from. */
export function useSelected(watching: boolean, onMoved: () => void) {
  const [selected, setSelected] = useState<Partial<Selected> & Pick<Selected, "explained">>();
  const [trail, setTrail] = useState<readonly CellPlace[]>([]);
  const [asked, current] = [useRef(0), useRef<CellPlace>()];
  const read = async (place?: CellPlace) => {
    const turn = ++asked.current;
    const found: NonNullable<typeof selected> = await explainSelection(place).catch((error: unknown) => ({
      explained: () => {
        throw error;
      },
    }));
    if (turn !== asked.current) return;
    if (!place && found.place && !isAt(found.place, current.current)) {
      setTrail([]);
      if (current.current) onMoved();
    }
    current.current = found.place ?? current.current;
    setSelected(found);
  };
  useEffect(() => {
    if (!watching) return undefined;
    const [handler, again] = [() => void read(), () => void read(current.current)];
    const { document } = Office.context;
    handler();
    document?.addHandlerAsync(Office.EventType.DocumentSelectionChanged, handler);
    window.addEventListener("focus", again);
    return () => {
      document?.removeHandlerAsync(Office.EventType.DocumentSelectionChanged, { handler });
      window.removeEventListener("focus", again);
    };
  }, [watching]);
  const goTo = async (place: CellPlace, behind: readonly CellPlace[]) => {
    current.current = place;
    setTrail(behind);
    await select(place).catch(logError);
    await read(place);
  };
  return {
    selected,
    refresh: () => read(),
    follow: (place: CellPlace) => goTo(place, [...trail, ...(selected?.place ? [selected.place] : [])]),
    back: trail.length > 0 ? () => goTo(trail[trail.length - 1], trail.slice(0, -1)) : undefined,
  };
}
