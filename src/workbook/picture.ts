import { PICTURES } from "../generated/pictures";
import type { Sheet } from "./model";

/** A sheet's sketch, as a PNG in base64. */
export const pictureOf = async ({ picture }: Sheet): Promise<string | undefined> =>
  picture && PICTURES[picture.language][picture.id]();
