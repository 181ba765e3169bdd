/**
 * What engineers mean by the same thing, in English and in Finnish. Each pattern is tried on folded text. A Finnish one matches within
 * a word, and so finds the parts of a compound in any case: `ruuv` and `liito[sk]` in ruuviliitoksen.
 */
const PATTERNS: Readonly<Record<string, string>> = {
  // Structures
  beam: "\\bbeams?\\b|girder|joist|lintel|palk+[ie]|kannat+[ie]|vasa|vasoj",
  column: "column|\\bposts?\\b|pillar|pilar|tolp|pylva",
  floor: "\\bfloor|latti|valipohj|alapohj",
  roof: "\\broof|kat(to|on|oll|ol)|ylapohj",
  wall: "\\bwall|sein",
  stud: "\\bstuds?\\b|rank[ao]|runkotolp",
  rafter: "rafter|kattovas|kattokannat",
  purlin: "purlin|\\bors[ie]|\\borre|katto-?or[sr]",
  truss: "truss|ristik|kattotuol",
  frame: "\\bframe|portal|keh[ai]",
  arch: "\\barch(es)?\\b|kaar(i|en)\\b",
  curved: "curved|\\bbent\\b|boomerang|bumerang|kaarev",
  tapered: "taper|harjapalk|viiste|pulpettipalk",
  apex: "apex|ridge\\b(?<!bridge)|harja(n|lla|vyohyk|\\b)",
  bridge: "bridge|sil(ta|lan|lat|to|lo)",
  clt: "\\bclt|cross.laminated|x-?lam|ristiinliima|ristiinlamin|massiivipuulev",
  bracing: "\\bbrac(e|ing)|stabilis|stabiliz|jaykist(ys|yk|e|ava)",
  racking: "racking|shear.?wall|diaphragm|levyjaykist|jaykist\\w+ sein|jaykistyssein",
  hole: "\\bholes?\\b|opening\\b(?! moment)|reik|\\brei[ai]|aukko(?!palk)|auko",
  notch: "notch|birdsmouth|\\blov[ie]",
  cantilever: "cantilever|overhang|ulok",
  continuous: "continuous|(two|three|four|multi|\\d).?span|jatkuv|(kaksi|kolmi|moni)auk",
  // Joints
  joint: "\\bjoints?\\b|connection|liito[sk]",
  fastener: "fastener|connector|liit(in|tim)|kiinnik",
  bolt: "\\bbolt|pult+[ie]",
  dowel: "dowel|vaarn",
  screw: "screw|ruuv",
  coach: "coach.?screw|lag.?(screw|bolt)|kansiruuv",
  nail: "\\bnail|naul",
  rod: "\\brods?\\b|tan(ko|go)",
  glued: "glued|bonded|liimatan|liimaruuv|liimat+u",
  washer: "washer|aluslev|alusla|prikk",
  weld: "weld|hits",
  plate: "\\bplates?\\b|teraslev",
  steel: "steel|tera[sk]",
  timbers: "(timber|wood).(to.)?(timber|wood)|puu.?puu|puusta puuhun|puiden valis",
  planes: "(double|single).?shear|shear planes?|(kaksi|yksi|moni|\\d.?)leikkei|leiket|leikke(en|iden|et)\\b",
  withdrawal: "(withdraw\\w*|pull.?out)( strength)?|ulosve(toluju)?|tartun",
  pullthrough: "pull.?through|lapive",
  embedment: "embed|reunapurist",
  yield: "\\byield|myot[oa]",
  spacing: "spacing|distance|etaisyy|liitinval|valit?\\b|\\bjako",
  splitting: "splitt|halke(a|i)|halkais",
  block: "block.?shear|lohkea|lapilohke",
  slip: "\\bslip|siirtymakerr?oi|liukum",
  predrill: "pre.?drill|pilot hole|esipor",
  effective: "effective|tehollis|tehollin",
  number: "\\bnumber|lukumaar|\\bmaara\\b",
  // Checks
  bending: "\\bbend|flexur|taivut",
  moment: "moment",
  shear: "shear|leikkau",
  tension: "tension|tensile|\\bve(to|don|det)",
  compression: "compress|purist",
  bearing:
    "bearing|crushing|leimapain|tukipain|kiskopain|poikittai\\w+ purist\\w*|compress\\w* (\\w+ )?(perp\\w*|across)( to)?( the)?( grain)?|syita vastaan kohtisuor\\w* purist\\w*|purist\\w* (kohtisuor\\w*( syita vastaan)?|poikittain|syita vastaan( kohtisuor\\w*)?)",
  across:
    "perp(endicular)?\\b( to)?( the)?( grain)?|across( the)? grain|poikittai|kohtisuor\\w*( syita vastaan)?|syita vastaan",
  along: "parallel( to)?( the)?( grain)?|along( the)? grain|syiden suun|syysuun|syynsuun",
  tipping: "lateral.?(torsional.?)?(buckling|stability|instability)|\\bltb\\b|kiepah",
  buckling: "buckl|nurjah",
  slenderness: "slender|hoikk",
  torsion: "torsion|torque|twist|vaan[tn]o",
  deflection: "deflect|384|\\bsag\\b|displacement|taipum",
  creep: "creep|virum",
  vibration: "vibrat|footfall|varaht",
  frequency: "frequency|\\d+ ?hz\\b|taaju",
  fire: "\\bfire|\\br\\d{2,3}\\b|palo",
  charring: "\\bchar(r|\\b|depth|rate)|hiilt",
  fatigue: "fatigue|vasy",
  reinforcement: "reinforc|strengthen|vahvist",
  capacity: "capacit|resistance|kestavyy|kantavuu|kapasit",
  strength: "strength|luju",
  check: "check|verif|utili[sz]ation|tark[ai]st|kayttoast|mitoitusehto",
  sizing: "\\bsizing|\\bsize (a|the)\\b|smallest|optimi|mitoit(a|us|ta)\\b",
  stiffness: "stiffness|rigidity|jaykkyy",
  stress: "stress|jannit",
  inertia: "inertia|second moment|jayhyy|neliomoment",
  modulus: "modulus|moduul|moduli|kimmoker",
  factor: "factor|coefficient|kerroi|kertoi",
  partial: "partial|safety|varmuus",
  limit: "\\bl ?/ ?\\d{3}\\b|\\blimit|allowable|permissible|raja.?arv|raja\\b|sallit",
  least: "\\bleast|minimum|\\bmin\\b|vahimmais|minimi|pienin",
  moisture: "moisture|humidity|shrink|swell|kosteu|kutist|turpoa",
  // Loads and materials
  load: "\\bload(s|ing)?\\b|\\bactions?\\b|kuorm",
  snow: "snow|\\blum[ie]|\\blunta",
  drift: "drift|kino[sk]",
  wind: "\\bwind|tuul",
  pressure: "pressure|paine",
  combination: "combin|yhdistel",
  duration: "duration|aikaluok|aikavaik",
  service: "service.?class|kayttoluok",
  consequence: "consequence|seuraamus",
  weight: "weight|dead load|paino",
  density: "density|tihey",
  grade: "\\bgrades?\\b|strength class|lujuusluok|\\b(c|gl)\\d\\d[ch]?\\b",
  glulam: "glulam|glued laminated|liimapuu(?!kasi)",
  lvl: "\\blvl|kerto(?!i)|viilupuu",
  plywood: "plywood|vaner",
  uniform: "uniform|\\budl\\b|distributed|tasai[ns]",
  point: "\\bpoint|concentrated|piste",
  reaction: "reaction|tukireakt|tukivoim",
};

const MATCHERS = Object.entries(PATTERNS).map(
  ([name, pattern]) => [`~${name}`, new RegExp(pattern, "g")] as const,
);

export interface Meant {
  /** The concept, as a term of the index. */
  readonly term: string;
  readonly from: number;
  readonly to: number;
}

/** A concept within a longer one does not count: lateral buckling is no buckling, and a shear wall is no shear. */
export function conceptsIn(text: string): Meant[] {
  const found = MATCHERS.flatMap(([term, pattern]) =>
    [...text.matchAll(pattern)].map(({ 0: { length }, index }) => ({
      term,
      from: index,
      to: index + length,
    })),
  );
  return found.filter(
    ({ from, to }) =>
      !found.some((other) => other.from <= from && other.to >= to && other.to - other.from > to - from),
  );
}
