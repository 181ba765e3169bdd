/** What every part of the pane may ask for. */
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Place } from "./address";
import type { Survey } from "./excel/projectList";
import type { Settings } from "./settings";

export interface Surveying extends Survey {
  /** The last reading failed. */
  readonly unread?: boolean;
  look(): Promise<void>;
}

export interface Pane {
  readonly inExcel: boolean;
  readonly place: Place;
  readonly settings: Settings;
  readonly survey: Surveying;
  /** Changes settings, and stores them. */
  readonly change: (changed: Partial<Settings>) => void;
}

export const PaneContext = createContext<Pane>(undefined as never);

export const usePane = (): Pane => useContext(PaneContext);
