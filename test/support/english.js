/** Finds English in what a Finnish reader sees. The English words are those of our own English texts. */
const { TEMPLATE_IDS } = require("../../src/generated/ids");
const { FINNISH } = require("../../src/language/finnish");
const { cellsOf } = require("../../src/workbook/model");
const { areaOf } = require("../../src/xlsx/package/cells");

/** In small letters, or with a capital first. Capitals alone are a function or an abbreviation, and a word with _ is a symbol. */
const wordsIn = (text) =>
  (text.match(/(?<![\p{L}\d_])\p{L}\p{Ll}{2,}(?![\p{L}\d_])|\bFAIL\b|CHECK INPUT/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );

/** The same in Finnish: names, units, mathematics, and the titles of Finnish sources. */
const SHARED = new Set(
  `max min cos sin tan atan asin tanh exp log rad mrad psi excel word office enter esc ctrl kerto taipale saint venantin johansen euler
  liimapuukäsikirja osa liitos tappivaarnaliitos liimapuuristikon murtorajatilassa tie xlsx xlsm csv json pratt plus alpha beta metsä wood handbook`.split(
    /\s+/,
  ),
);

const LEXICON = new Set(
  [...FINNISH.keys()]
    .flatMap((text) => wordsIn(text.replaceAll("_", " ")))
    .filter((word) => !SHARED.has(word)),
);

/** What programs read stays English: the word to choose, in brackets after its Finnish, a formula's words, and a worksheet's name. */
const WORDS = [...FINNISH.keys(), "wind 2", "design", "equilibrium", "characteristic", "fire"].filter(
  (text) => /^(EN |FI )?[a-z-]+( [a-z\d]+){0,2}$/.test(text),
);
const RELEASED = new RegExp(
  [
    `Oletusarvo on "(all|design)"`,
    `\\((${WORDS.join("|")})\\)`,
    String.raw`=\w+\.\w+\(.*\)`,
    `”(project|${TEMPLATE_IDS.join("|")})( \\w+| \\(\\d\\))?”`,
    "EC5 (for Excel|format|data)",
  ].join("|"),
  "g",
);

/** Each English word with the text around it. */
const englishIn = (texts) => [
  ...new Set(
    texts.flatMap((whole) => {
      const text = whole.replace(RELEASED, "");
      return wordsIn(text)
        .filter((word) => LEXICON.has(word))
        .map((word) => {
          const at = text.toLowerCase().indexOf(word);
          return `${word}: ${text.slice(Math.max(0, at - 25), at + 35)}`;
        });
    }),
  ),
];

/** The texts of a sheet as they show, under their number formats. A subscript is part of a symbol. */
function shownOn(sheet, columns = sheet.print.columns) {
  const overlays = sheet.highlights
    .filter(({ format }) => format?.startsWith(';;;"'))
    .map((rule) => ({ ...rule, ...areaOf(rule.range) }));
  return cellsOf(sheet).flatMap(({ row, column, cell: { runs, value, format } }) => {
    if (column >= columns || (!runs && typeof value !== "string")) return [];
    if (runs) return runs.map(({ text, shift }) => (shift ? "_" : text)).join("");
    const over = overlays.find(
      ({ top, left, bottom, right, formula }) =>
        row >= top && row <= bottom && column >= left && column <= right && formula.includes(`="${value}"`),
    );
    return (
      /^;;;(?:"(.*)")?$/
        .exec(over?.format ?? format)
        ?.slice(1)
        .join("") ?? value
    );
  });
}

module.exports = { englishIn, shownOn };
