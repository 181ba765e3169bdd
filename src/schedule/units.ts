/** The units that a column's header may name. */

/** Each of our units, with the others of its kind and what they are multiplied by. */
const KINDS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  "": { "-": 1, "–": 1, "1": 1, pcs: 1, kpl: 1, "%": 0.01 },
  mm: { m: 1000, cm: 10 },
  mm2: { m2: 1e6, cm2: 100 },
  kn: { n: 1e-3, dan: 0.01, mn: 1000 },
  n: { kn: 1000 },
  knm: { nm: 1e-3, nmm: 1e-6, knmm: 1e-3, kncm: 0.01, danm: 0.01, mnm: 1000 },
  nmm: { nm: 1000, knmm: 1000, knm: 1e6 },
  "kn/m": { "n/mm": 1, "n/m": 1e-3 },
  // A frame's loads are on nodes and on members.
  "knorkn/m": { kn: 1, "kn/m": 1, "kn,kn/m": 1, "kn;kn/m": 1, "kntaikn/m": 1 },
  "knm/rad": { knm: 1, "nm/rad": 1e-3, "nmm/rad": 1e-6, "mnm/rad": 1000 },
  "kn/m2": { kpa: 1, pa: 1e-3, "n/m2": 1e-3 },
  mpa: { "n/mm2": 1, "mn/m2": 1, gpa: 1000, "kn/cm2": 10 },
  deg: { "°": 1, degrees: 1, aste: 1, astetta: 1, rad: 180 / Math.PI },
  min: { h: 60 },
  "kg/m2": {},
  "kg/m3": {},
};

/** Units of force that are known to be such, and not converted: a ton alone has three sizes. */
const FOREIGN_FORCE = /^(tonf?|tf|kgf|kp|mp|kips?|lbf?|lbs)(m|cm|mm|ft|in)?$/;

/** kN-m, kN.m and "kN m" are kNm. */
const plain = (unit: string): string =>
  unit
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s^·⋅*×]/g, "")
    .replace(/([a-z])[-–._]([a-z])/g, "$1$2");

/** What a number in one unit is multiplied by to be in ours. Nothing where it cannot be converted. */
export function conversion(given: string, ours: string): number | undefined {
  if (plain(given) === "" || plain(given) === plain(ours)) return 1;
  return Object.entries(KINDS[plain(ours)] ?? {}).find(([unit]) => unit === plain(given))?.[1];
}

export const convertsTo = (given: string, ...ours: string[]): boolean =>
  plain(given) !== "" && ours.some((unit) => conversion(given, unit) !== undefined);

/** Those that analysis programs export in, which convert to this one of ours. */
export const usualUnits = (ours: string): string[] =>
  "mm cm m mm² cm² m² N kN MN Nmm Nm kNcm kNm MNm N/m kN/m Pa kN/m² MPa GPa deg rad min h"
    .split(" ")
    .filter((unit) => convertsTo(unit, ours));

export const isForceUnit = (text: string): boolean =>
  convertsTo(text, "kN", "kNm") || FOREIGN_FORCE.test(plain(text));

export const isUnit = (text: string): boolean =>
  plain(text) !== "1" && (isForceUnit(text) || convertsTo(text, ...Object.keys(KINDS)));

/** Of a text such as "MN, MNm" or "All forces in MN". A single letter could be anything. */
export const unitsIn = (text: string): string[] =>
  isUnit(text)
    ? [text]
    : text
        .split(/[\s,;/:=[\]()]+/)
        .filter((word, i, { length }) => (word.length > 1 || length < 5) && isUnit(word));

/** One that a force without a unit would be misread in. Initials, such as MP, are none. */
export const isOtherForceUnit = (unit: string): boolean =>
  /^(MN|N.?m|daN|[Kk]ip|[Tt]on|kgf|lb)/.test(unit) && isForceUnit(unit);
