/**
 * A continuous beam by brute force, with nothing of the product's: it integrates the curvature over a fine mesh, solves for the
 * reactions, and then tries every pattern in every combination. Finnish annex, GL30c, service class 1, CC2. In m and kN.
 */
const [E, G] = [13_000e3, 650e3];

/** k_mod, ψ_0 and ψ_2: EN 1995-1-1 table 3.1 and EN 1990 table A1.1, with the Finnish annexes. */
const ACTIONS = {
  A: [0.8, 0.7, 0.3],
  E: [0.7, 1, 0.8],
  snow: [0.8, 0.7, 0.2],
  wind: [1.1, 0.6, 0],
  "wind 2": [1.1, 0.6, 0],
};
const [K_MOD_G, K_DEF] = [0.6, 0.6];

function solved(matrix, right) {
  const rows = matrix.map((row, i) => [...row, right[i]]);
  rows.forEach((_, i) => {
    const best = rows.reduce(
      (at, row, j) => (j >= i && Math.abs(row[i]) > Math.abs(rows[at][i]) ? j : at),
      i,
    );
    [rows[i], rows[best]] = [rows[best], rows[i]];
    rows.forEach((row, j) => {
      if (j !== i) rows[j] = row.map((value, k) => value - (row[i] / rows[i][i]) * rows[i][k]);
    });
  });
  return rows.map((row, i) => row.at(-1) / row[i]);
}

const subsets = (items) => items.reduce((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]]);

function bruteForce({ b, h, L_left = 0, L_right = 0, spans, loads, unit_weight = 5 }) {
  const [EI, GA] = [(E * b * h ** 3) / 12e12, ((5 / 6) * G * b * h) / 1e6];
  const edges = [L_left, ...spans, L_right]
    .reduce((all, L) => [...all, all.at(-1) + L], [0])
    .map((x) => x / 1e3);
  const [supports, length] = [edges.slice(1, -1), edges.at(-1)];
  const all = [...loads, { kind: "permanent", shape: "uniform", q: (unit_weight * b * h) / 1e6 }].map(
    (load) =>
      load.shape === "uniform"
        ? { ...load, q_end: load.q, from: 0, to: length }
        : { ...load, from: load.from / 1e3, to: load.to / 1e3 },
  );
  const even = edges
    .slice(1)
    .flatMap((end, s) => Array.from({ length: 160 }, (_, i) => edges[s] + ((end - edges[s]) * i) / 160));
  const marks = [...edges, ...all.flatMap(({ from, to }) => [from, to]).filter(Number.isFinite)];
  const x = [
    ...new Set([...marks, ...even.filter((at) => marks.every((mark) => Math.abs(mark - at) > 1e-6))]),
  ].sort((p, q) => p - q);

  /** From the left end, which is free and neither moves nor turns. V is given on both sides of each node. */
  function marched(acting, within = () => true) {
    const [V, M, w] = [[], [0], [0]];
    let [shear, slope] = [0, 0];
    x.forEach((at, i) => {
      V.push(shear);
      for (const { shape, from, P } of acting) if (shape === "point" && from === at && within(at)) shear -= P;
      V.push(shear);
      if (i === x.length - 1) return;
      const d = x[i + 1] - at;
      const on = acting.filter(
        ({ shape, from, to }) =>
          shape !== "point" && from < at + d / 2 && at + d / 2 < to && within(at + d / 2),
      );
      const [p, q] = [at, at + d].map((z) =>
        on.reduce((sum, l) => sum + l.q + ((l.q_end - l.q) * (z - l.from)) / (l.to - l.from), 0),
      );
      M.push(M[i] + shear * d - (d * d * (2 * p + q)) / 6);
      w.push(w[i] + slope * d - (d * d * (2 * M[i] + M[i + 1])) / (6 * EI) + (M[i + 1] - M[i]) / GA);
      slope -= (d * (M[i] + M[i + 1])) / (2 * EI);
      shear -= (d * (p + q)) / 2;
    });
    return { V, M, w };
  }
  const none = marched([]);
  const unknowns = [
    ...supports.map((from) => marched([{ shape: "point", P: -1, from }])),
    { ...none, w: x.map(() => 1) },
    { ...none, w: x },
  ];
  const conditions = ({ V, M, w }) => [V.at(-1), M.at(-1), ...supports.map((at) => w[x.indexOf(at)])];
  const columns = unknowns.map(conditions);
  function caseOf(kind, within) {
    const free = marched(
      all.filter((load) => load.kind === kind),
      within,
    );
    const sizes = solved(
      columns.map((_, i) => columns.map((column) => column[i])),
      conditions(free).map((value) => -value),
    );
    const total = (key) =>
      free[key].map((value, i) => unknowns.reduce((sum, unit, j) => sum + sizes[j] * unit[key][i], value));
    return { V: total("V"), M: total("M"), w: total("w").map((value) => 1e3 * value), R: sizes.slice(0, -2) };
  }

  const kinds = Object.keys(ACTIONS).filter((kind) => all.some((load) => load.kind === kind));
  const segmentOf = (at) => edges.findIndex((edge) => edge > 0 && at <= edge);
  const cases = Object.fromEntries(
    kinds.map((kind) => [
      kind,
      kind.length > 1
        ? [caseOf(kind)]
        : edges.slice(1).map((_, s) => caseOf(kind, (at) => segmentOf(at) === s + 1)),
    ]),
  );
  const permanent = caseOf("permanent");
  const combinations = subsets(kinds)
    .filter((set) => !(set.includes("wind") && set.includes("wind 2")))
    .flatMap((set) => (set.length > 0 ? set : [undefined]).map((lead) => ({ set, lead })));

  /** At each node, the most that `weigh` makes of the permanent effect and the worst patterns. */
  const envelope = (key, sign, weigh) =>
    permanent[key].map((g, i) => {
      const patterns = (kind) =>
        cases[kind].reduce((sums, one) => [...sums, ...sums.map((sum) => sum + sign * one[key][i])], [0]);
      const worst = Object.fromEntries(
        kinds.map((kind) => [
          kind,
          kind.length > 1 ? sign * cases[kind][0][key][i] : Math.max(...patterns(kind)),
        ]),
      );
      const total = ({ set, lead }, factor) =>
        set.reduce((sum, kind) => sum + factor(kind === lead, ACTIONS[kind]) * worst[kind], 0);
      return Math.max(
        ...combinations.map((combination) =>
          weigh(sign * g, (factor) => total(combination, factor), combination.set),
        ),
      );
    });
  const design = (g, variable, set) =>
    Math.max((set.length > 0 ? 1.15 : 1.35) * g, 0.9 * g) +
    1.5 * variable((leads, [, psi_0]) => (leads ? 1 : psi_0));
  const overKMod = (g, variable, set) =>
    design(g, variable, set) / Math.max(K_MOD_G, ...set.map((kind) => ACTIONS[kind][0]));
  const instant = (g, variable) => g + variable((leads, [, psi_0]) => (leads ? 1 : psi_0));
  const final = (g, variable) =>
    (1 + K_DEF) * g + variable((leads, [, psi_0, psi_2]) => (leads ? 1 : psi_0) + psi_2 * K_DEF);
  const highest = (values) => Math.max(0, ...values);
  const between = (values, from, to) => highest(values.filter((_, i) => x[i] >= from && x[i] <= to));

  const W = (b * h * h) / 6e6;
  const f_m = (Math.max(1, Math.min(1.1, (600 / h) ** 0.1)) * 30) / 1.25;
  const results = {
    M_sag_d: highest(envelope("M", 1, design)),
    M_hog_d: highest(envelope("M", -1, design)),
    V_max_d: highest([...envelope("V", 1, design), ...envelope("V", -1, design)]),
    u_bending: highest([...envelope("M", 1, overKMod), ...envelope("M", -1, overKMod)]) / (W * f_m),
  };
  envelope("R", 1, design).forEach((R, i) => (results[`R_max_${i + 1}`] = R));
  envelope("R", -1, design).forEach((R, i) => (results[`R_min_${i + 1}`] = -R));
  for (const [name, weigh] of Object.entries({ w_inst: instant, w_fin: final })) {
    const [down, up] = [envelope("w", 1, weigh), envelope("w", -1, weigh)];
    results[name] = between(down, supports[0], supports.at(-1));
    ["left", ...spans.map((_, i) => i + 1), "right"].forEach((segment, s) => {
      if (edges[s + 1] === edges[s]) return;
      results[`${name}_${segment}`] = between(down, edges[s], edges[s + 1]);
      results[`${name}_up_${segment}`] = between(up, edges[s], edges[s + 1]);
    });
  }
  return results;
}

module.exports = { bruteForce };
