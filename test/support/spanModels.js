/** The truss, the frame and the arch as models for the general solver, from a sheet's inputs and its printed assumptions alone. */

const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const [sin, cos, tan] = [Math.sin, Math.cos, Math.tan].map((of) => (angle) => of((angle * Math.PI) / 180));

/**
 * Both halves from the left one, whose nodes and bars it takes. A node at midspan is shared, and so is a bar there.
 * A bar's `zone` is the place of its wind coefficient among the four, from windward.
 */
function mirrored(
  { L, grade, spacing, k_cont, g_area, s_k, mu_1, mu_drift = mu_1, k_drift, q_p },
  points,
  bars,
  winds,
  shares = [k_drift],
) {
  const width = (k_cont * spacing) / 1000;
  const middle = (name) => Math.abs(points.find(([other]) => other === name)[1] - L / 2) < 1e-3;
  const on = (side, name) => (middle(name) ? name : side + name);
  const model = { nodes: [], members: [], loads: [["G", "all", "self-weight", 1]] };
  for (const side of "lr") {
    for (const [name, x, y, support = "free"] of points)
      if (side === "l" || !middle(name))
        model.nodes.push([on(side, name), side === "l" ? x : L - x, y, support]);
    for (const {
      from,
      to,
      section,
      joints = ["rigid", "rigid"],
      roof,
      snow = roof,
      drift = snow,
      zone,
    } of bars) {
      if (side === "r" && middle(from) && middle(to)) continue;
      const name = `${side}${from}-${to}`;
      model.members.push([name, on(side, from), on(side, to), grade, ...section, ...joints]);
      const load = (key, direction, value) =>
        value && model.loads.push([key, name, direction, value * width]);
      load("G", "down", roof * g_area);
      load("even", "down projected", snow * mu_1 * s_k);
      for (const heavy of "lr")
        shares.forEach((share, i) =>
          load(
            `drift${"½".repeat(i)} ${heavy}`,
            "down projected",
            drift * mu_drift * s_k * (heavy === side ? 1 : share),
          ),
        );
      if (zone === undefined) continue;
      winds.forEach((zones, i) => {
        for (const windward of "lr")
          load(
            `wind ${i + 1} ${windward}`,
            "normal",
            (side === "l" ? 1 : -1) * q_p * zones[windward === side ? zone : 3 - zone],
          );
      });
    }
  }
  return model;
}

const windsOf = (inputs, ...fields) => [1, 2, 3].map((n) => fields.map((field) => inputs[`${field}_${n}`]));

/** @param chords "hinge" at every node, or "rigid" for chords that are continuous in each half */
function truss(inputs, chords = "hinge") {
  const { L, h_truss, h_end, n_panels, b, h_chord, h_web } = inputs;
  const n = n_panels / 2;
  const [chord, web] = [h_chord, h_web].map((h) => [b, h, h]);
  const points = upTo(n + 1).flatMap((i) => [
    [`L${i}`, (i * L) / n_panels, 0, i ? "free" : "pin"],
    [`U${i}`, (i * L) / n_panels, h_end + ((h_truss - h_end) * i) / n],
  ]);
  const hinged = ["hinge", "hinge"];
  const bars = [
    ...upTo(n + 1).map((i) => ({ from: `L${i}`, to: `U${i}`, section: web, joints: hinged })),
    ...upTo(n).flatMap((i) => [
      {
        from: `U${i}`,
        to: `U${i + 1}`,
        section: chord,
        joints: [chords, i === n - 1 ? "hinge" : chords],
        roof: 1,
        zone: 1,
      },
      { from: `L${i}`, to: `L${i + 1}`, section: chord, joints: [chords, chords] },
      { from: `U${i}`, to: `L${i + 1}`, section: web, joints: hinged },
    ]),
  ];
  const model = mirrored(
    inputs,
    points,
    bars,
    windsOf(inputs, "c_roof", "c_roof", "c_roof_lee", "c_roof_lee"),
  );
  // The supports share the wind's horizontal force.
  model.nodes.find(([name]) => name === "rL0")[3] = "roller";
  const width = (inputs.k_cont * inputs.spacing) / 1000;
  for (const i of [1, 2, 3]) {
    const force =
      ((inputs[`c_roof_${i}`] - inputs[`c_roof_lee_${i}`]) * inputs.q_p * width * (h_truss - h_end)) / 1000;
    if (force)
      model.loads.push([`wind ${i} l`, "rL0", "left", force / 2], [`wind ${i} r`, "rL0", "right", force / 2]);
  }
  return model;
}

/** Of rectangular section. */
function arch(inputs) {
  const { L, rise, h, b_w } = inputs;
  const [radius, n] = [L ** 2 / (8 * rise) + rise / 2, 24];
  const reach = Math.min(L / 2, radius * sin(60));
  // Nodes where the snow starts, at its peak, and where the wind changes.
  const phi = (2 * Math.atan((2 * rise) / L) * 180) / Math.PI;
  const places = [...upTo(n + 1).map((i) => radius * sin((phi * i) / n)), reach, reach / 2, L / 4]
    .sort((a, b) => b - a)
    .filter((x, i, all) => i === 0 || all[i - 1] - x > L / 2000);
  const points = places.map((x, i) => [
    `N${i}`,
    L / 2 - x,
    i ? rise - radius + Math.sqrt(radius ** 2 - x ** 2) : 0,
    i ? "free" : "pin",
  ]);
  const bars = places.slice(1).map((end, i) => {
    const x = (places[i] + end) / 2;
    const joints = ["rigid", end === 0 ? "hinge" : "rigid"];
    const snow = { snow: Number(x < reach), drift: Math.max(0, 1 - Math.abs(2 * x - reach) / reach) };
    return {
      from: `N${i}`,
      to: `N${i + 1}`,
      section: [b_w, h, h],
      joints,
      roof: 1,
      ...snow,
      zone: x > L / 4 ? 0 : 1,
    };
  });
  return mirrored(inputs, points, bars, windsOf(inputs, "c_A", "c_B", "c_B", "c_C"), [inputs.k_drift, 0.5]);
}

function portal(inputs) {
  const { L, b, h_knee, h_ridge, h_leg, r_in, theta, alpha, l_foot } = inputs;
  const [r, n, start] = [r_in + h_knee / 2, 20, alpha + theta];
  const curve = upTo(n + 1).map((i) => {
    const phi = start - (theta * i) / n;
    return [
      l_foot * cos(start) + r * (sin(start) - sin(phi)),
      l_foot * sin(start) + r * (cos(phi) - cos(start)),
    ];
  });
  const [x, y] = curve[n];
  const haunch = [...(l_foot > 0 ? [[0, 0]] : []), ...curve];
  const slope = upTo(8).map((i) => [
    x + ((L / 2 - x) * (i + 1)) / 8,
    y + ((L / 2 - x) * tan(alpha) * (i + 1)) / 8,
  ]);
  const [last, eaves] = [haunch.length - 1, y - x * tan(alpha)];
  const points = [
    ...[...haunch, ...slope].map((point, i) => [`N${i}`, ...point, i ? "free" : "pin"]),
    ["E", 0, eaves],
    ["W", 0, eaves + h_knee / 2 / cos(alpha)],
  ];
  const depth = (i) => h_knee + ((h_ridge - h_knee) * Math.max(0, i - last)) / 8;
  const leg = [b, h_leg, h_leg];
  const bars = [
    ...upTo(last + 8).map((i) => ({
      ...{ from: `N${i}`, to: `N${i + 1}`, section: [b, depth(i), depth(i + 1)] },
      ...(i >= last && { roof: 1, zone: 1, joints: ["rigid", i === last + 7 ? "hinge" : "rigid"] }),
    })),
    { from: "N0", to: "E", section: leg, joints: ["hinge", "rigid"], zone: 0 },
    { from: "E", to: "W", section: leg, zone: 0 },
    { from: "E", to: `N${last}`, section: leg, joints: ["hinge", "hinge"], roof: 1, zone: 1 },
  ];
  return mirrored(inputs, points, bars, windsOf(inputs, "c_wall", "c_roof", "c_roof_lee", "c_wall_lee"));
}

/** By EN 1990 and its Finnish annex, each with its k_mod in service class 1 or 2. */
function combinations({ basis, consequence_class }, { loads }) {
  const K = { CC1: 0.9, CC2: 1, CC3: 1.1 }[consequence_class];
  const cases = [...new Set(loads.map(([name]) => name))];
  const [snows, winds] = [/even|drift/, /wind/].map((kind) => cases.filter((name) => kind.test(name)));
  const Q = 1.5 * K;
  const variable = [
    ...snows.map((snow) => [0.8, [snow, Q]]),
    ...winds.map((wind) => [1.1, [wind, Q]]),
    ...snows.flatMap((snow) =>
      winds.flatMap((wind) => [
        [1.1, [snow, Q], [wind, 0.6 * Q]],
        [1.1, [snow, 0.7 * Q], [wind, Q]],
      ]),
    ),
  ];
  return [
    { k_mod: 0.6, factors: [["G", 1.35 * K]] },
    ...[(basis === "EN" ? 1.35 : 1.15) * K, 0.9].flatMap((G) =>
      variable.map(([k_mod, ...rest]) => ({ k_mod, factors: [["G", G], ...rest] })),
    ),
  ];
}

module.exports = { combinations, MODELS: { truss, "portal-frame": portal, "three-hinged-arch": arch } };
