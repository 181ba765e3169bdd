/** Beams for the tests and the benchmark: as the inputs of the sheet, and as the arguments of the functions. */
const fc = require("fast-check");

const FIELDS = ["kind", "shape", "q", "q_end", "P", "from", "to"];

/** Every row that is not given is absent. */
function beamInputs({ spans, loads, ...others }) {
  const inputs = { ...others };
  for (let i = 0; i < 5; i++) inputs[`L_${i + 1}`] = spans[i] ?? 0;
  for (let i = 0; i < 12; i++)
    for (const [field, value] of Object.entries(loads[i] ?? { kind: "none" }))
      inputs[`${field}_${i + 1}`] = value;
  return inputs;
}

/** The other way round. */
function beamOf(inputs) {
  const rows = (count, of) => Array.from({ length: count }, (_, i) => of(i + 1));
  const load = (n) =>
    Object.fromEntries(
      FIELDS.flatMap((field) => (`${field}_${n}` in inputs ? [[field, inputs[`${field}_${n}`]]] : [])),
    );
  const others = Object.entries(inputs).filter(([key]) => !/_\d+$/.test(key));
  return {
    ...Object.fromEntries(others),
    spans: rows(5, (n) => inputs[`L_${n}`]).filter(Boolean),
    loads: rows(12, load).filter(({ kind }) => kind !== "none"),
  };
}

const beamArguments = (beam) => [
  [beam.spans],
  [FIELDS, ...beam.loads.map((load) => FIELDS.map((field) => load[field] ?? null))],
  ...[
    "b",
    "h",
    "grade",
    "service_class",
    "L_left",
    "L_right",
    "consequence_class",
    "basis",
    "unit_weight",
  ].map((key) => beam[key] ?? null),
];

const uniform = (kind, q) => ({ kind, shape: "uniform", q });
const point = (kind, P, from) => ({ kind, shape: "point", P, from });
const line = (kind, q, q_end, from, to) => ({ kind, shape: "line", q, q_end, from, to });

const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);
const cantilever = fc.oneof(fc.constant(0), fc.integer({ min: 200, max: 3000 }));

/** Any spans under any loads, some of them on a support or an end. */
const beams = fc
  .record({
    h: fc.integer({ min: 150, max: 900 }),
    L_left: cantilever,
    L_right: cantilever,
    spans: fc.array(fc.integer({ min: 600, max: 9000 }), { minLength: 1, maxLength: 5 }),
  })
  .chain((beam) => {
    const edges = [beam.L_left, ...beam.spans, beam.L_right].reduce(
      (all, L) => [...all, all.at(-1) + L],
      [0],
    );
    const anywhere = fc.integer({ min: 60, max: edges.at(-1) });
    const place = fc.oneof(fc.constantFrom(...edges), anywhere, anywhere);
    const kind = fc.constantFrom("permanent", "A", "E", "snow", "wind", "wind 2");
    const load = fc.oneof(
      fc.tuple(kind, tenths(-4, 10)).map((args) => uniform(...args)),
      fc.tuple(kind, tenths(-20, 50), place).map((args) => point(...args)),
      fc
        .tuple(kind, tenths(-8, 20), tenths(-8, 20), place, place)
        .filter(([, , , from, to]) => from !== to)
        .map(([of, q, q_end, from, to]) => line(of, q, q_end, Math.min(from, to), Math.max(from, to))),
    );
    return fc.array(load, { maxLength: 12, size: "max" }).map((loads) => ({ ...beam, loads }));
  });

/** As much as the sheet takes, with every check asked for. */
const FULLEST = beamInputs({
  b: 165,
  h: 495,
  L_left: 1200,
  L_right: 900,
  spans: [4000, 6500, 3000, 7000, 5000],
  loads: [
    uniform("permanent", 2.5),
    point("permanent", 6, 9100),
    line("permanent", 1, 2, 2000, 15_500),
    uniform("A", 3),
    point("A", 4, 300),
    line("E", 4, 2, 15_000, 24_300),
    uniform("snow", 1.8),
    line("snow", 3, 0, 700, 6100),
    point("snow", 9, 18_030),
    line("wind", -3, -1, 150, 12_000),
    line("wind 2", 0.6, 1.1, 13_000, 27_000),
    point("wind 2", -2, 27_500),
  ],
  floor: "yes",
  fire: "yes",
  t_fire: 30,
  ...Object.fromEntries(
    [1, 2, 3, 4, 5, 6].flatMap((n) => [
      [`anchored_${n}`, "yes"],
      [`l_support_${n}`, 200],
    ]),
  ),
});

module.exports = { beamArguments, beamInputs, beamOf, beams, FULLEST, line, point, uniform };
