/** The JSON Schema of a project file. What it cannot say, such as which links fit, projectFile.ts and solve.ts check. */
import { TEMPLATE_RULES } from "../checking/catalogue";
import { hasCell, offersOf, PROJECT_RULE } from "../checking/offers";
import type { RuleParameter, TemplateRule } from "../compiler/program";
import { CAPACITY, COVER } from "./model";
import { FILE_FORMAT, REQUIRED_DATA, SHEET_NAME } from "./projectFile";

const LINK = { $ref: "#/definitions/link" };

/** An input that may be unused has no range here. */
function valueOf({ domain, when }: RuleParameter): object {
  if (domain.kind === "number") {
    const { whole, min, max, open } = domain;
    const ends = Object.entries({ [open ? "exclusiveMinimum" : "minimum"]: min, maximum: max });
    return {
      type: whole ? "integer" : "number",
      ...Object.fromEntries(when ? [] : ends.filter(([, end]) => Number.isFinite(end))),
    };
  }
  const { words, own } = domain.words;
  if (words.length > 20) return { type: "string" };
  return own ? { anyOf: [{ enum: words }, { type: "string", pattern: ";" }] } : { enum: words };
}

const described = ({ description, cell, domain }: RuleParameter): string =>
  (cell ? `${cell.title}: ${cell.description}` : description) +
  (domain.kind === "number" && domain.unit ? ` [${domain.unit}]` : "");

/** A column of a table is one pattern. */
function inputsOf(template: TemplateRule): object {
  const { parameters, summary } = template;
  const schemaOf = (input: RuleParameter) => ({
    description: described(input),
    anyOf: [valueOf(input), LINK],
  });
  const columnOf = ({ cell }: RuleParameter) =>
    parameters
      .filter((other) => other.cell?.rows === cell?.rows && other.cell?.field === cell?.field)
      .map(({ key }) => key);
  const gives = offersOf(template).flatMap((offer) => (offer.step && hasCell(offer) ? offer.key : []));
  return {
    description: `${summary}.` + (gives.length > 0 ? ` It gives ${gives.join(", ")}.` : ""),
    type: "object",
    additionalProperties: false,
    properties: Object.fromEntries(
      parameters.filter(({ cell }) => !cell).map((input) => [input.key, schemaOf(input)]),
    ),
    patternProperties: Object.fromEntries(
      parameters
        .filter(({ cell }) => cell?.row === 0)
        .map((input) => [`^(${columnOf(input).join("|")})$`, schemaOf(input)]),
    ),
  };
}

function projectSchema(): object {
  const ids = TEMPLATE_RULES.map(({ sheet }) => sheet.id);
  const text = (maxLength: number) => ({ type: "string", maxLength });
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A project of EC5 for Excel",
    type: "object",
    additionalProperties: false,
    required: ["format", "data", "calculations"],
    properties: {
      $schema: { type: "string" },
      format: { const: FILE_FORMAT },
      ...Object.fromEntries(Object.entries(COVER).map(([key, most]) => [key, text(most)])),
      data: {
        type: "object",
        additionalProperties: false,
        required: REQUIRED_DATA,
        properties: Object.fromEntries(
          PROJECT_RULE.parameters.map((input) => [
            input.key,
            { description: described(input), ...valueOf(input) },
          ]),
        ),
      },
      calculations: { type: "array", maxItems: CAPACITY, items: { $ref: "#/definitions/calculation" } },
    },
    definitions: {
      link: {
        description: "Another sheet's value, as its name, a dot and the key",
        type: "object",
        additionalProperties: false,
        required: ["link"],
        properties: { link: { type: "string", pattern: "^.+\\.[^.]+$" } },
      },
      calculation: {
        type: "object",
        additionalProperties: false,
        required: ["template"],
        properties: {
          name: {
            description: "The worksheet's; the template's id if omitted",
            type: "string",
            pattern: SHEET_NAME.source,
          },
          template: { enum: ids },
          part: { description: "What it calculates", ...text(COVER.project) },
          inputs: {
            description: "One that is left out takes the project's value, or else the new design's",
            type: "object",
          },
        },
        allOf: ids.map((id) => ({
          if: { properties: { template: { const: id } } },
          then: { properties: { inputs: { $ref: `#/definitions/${id}` } } },
        })),
      },
      ...Object.fromEntries(TEMPLATE_RULES.map((template) => [template.sheet.id, inputsOf(template)])),
    },
  };
}

/** One line to an input. */
export function schemaText(): string {
  const print = (value: unknown, indent: string): string => {
    const flat = JSON.stringify(value);
    if (typeof value !== "object" || !value || flat.length < 200 || "anyOf" in value || "enum" in value)
      return flat;
    const inner = `${indent}  `;
    const items = Object.entries(value).map(
      ([key, item]) => inner + (Array.isArray(value) ? "" : `${JSON.stringify(key)}: `) + print(item, inner),
    );
    return `${flat[0]}\n${items.join(",\n")}\n${indent}${flat.at(-1)}`;
  };
  return `${print(projectSchema(), "")}\n`;
}
