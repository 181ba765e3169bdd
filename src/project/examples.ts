/** The buildings that come with the product. Each is a project file. */
import { t } from "../rules/kit/text";
import hall from "./examples/hall.json";
import house from "./examples/house.json";

const FILES = { hall, house };

export const EXAMPLES = Object.keys(FILES) as (keyof typeof FILES)[];

const PROSE = ["project", "description", "omits", "part"];

/** Its file, in the language in use. */
export const exampleText = (id: keyof typeof FILES): string =>
  JSON.stringify(
    FILES[id],
    (key, value) => (key === "$schema" ? undefined : PROSE.includes(key) ? t(value) : value),
    2,
  )
    .replace(/\{\s+("link": ".*")\s+\}/g, "{ $1 }")
    .concat("\n");

/** The texts to translate. */
export const exampleProse = (): string[] =>
  Object.values(FILES).flatMap(({ project, description, omits, calculations }) => [
    project,
    description,
    omits,
    ...calculations.map(({ part }) => part),
  ]);
