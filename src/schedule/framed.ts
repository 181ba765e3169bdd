/** What FRAMEFORCES writes into its table for the reader of that table. */
import { t } from "../rules/kit/text";
import type { Header } from "./columns";
import { cellText } from "./grid";

/** It has these for its user, and the same again as inputs. */
export const ENVELOPES = ["N_min", "N_max", "V_max", "M_max"];
export const OF_A_FRAME = [...ENVELOPES, "l_y", "N_c_d", "N_t_d", "V_z_d", "M_y_d"];

/** What must be said beside a member's verdict. */
export const WARNING = "warning";

/** Stands in for a load duration that neither the combination nor the mapping gives. */
export const ASSUMED_DURATION = "assumed_duration";

/** Gives what a row's verdict must be read with. Only a frame's rows have any. */
export function warningsIn({ framed, columns }: Header): (cells: readonly unknown[]) => string[] {
  const [warning, assumed] = [WARNING, ASSUMED_DURATION].map((title) =>
    framed ? columns.find(({ name }) => name === title) : undefined,
  );
  return (cells) =>
    [
      warning ? cellText(cells[warning.index]) : "",
      assumed?.inputs.length
        ? t`No load_duration is given, so it is taken as ${t(cellText(cells[assumed.index]))}. Give it in the combination or in the mapping.`
        : "",
    ].filter(Boolean);
}
