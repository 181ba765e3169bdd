/** Models that look sound and are not. Each is refused, fails by the right number, or says beside its verdict what is in doubt. */
const { ADD_IN_ONLY } = require("../../src/calls/addInOnly");
const { schedule } = require("../../src/schedule/schedule");
const MODELS = require("./faults.json");

const spill = (id, ...given) => ADD_IN_ONLY[id].spill(given);
const forces = ({ nodes, members, loads, combination }) =>
  spill("FRAMEFORCES", nodes, members, loads, combination);
const model = (start) => MODELS.find(({ name }) => name.startsWith(start));
const edited = (start, table, edit) => ({
  ...model(start),
  [table]: edit(structuredClone(model(start)[table])),
});
const withCell = (start, table, row, column, value) =>
  edited(start, table, (rows) => ((rows[row][column] = value), rows));

/** By member: its forces, its checks and its remark. */
function checked(frame, more = "") {
  const table = forces(frame);
  const results = spill("CHECK", "member", table, [[`basis=FI; service_class=1; ${more}`]]);
  const titles = [...table[0].map((title) => title.split(" ")[0]), ...results[0].slice(0, -1), "remark"];
  const named = (row, i) =>
    Object.fromEntries([...row, ...results[i + 1]].map((cell, at) => [titles[at], cell]));
  return Object.fromEntries(table.slice(1).map((row, i) => [row[0], named(row, i)]));
}

describe("members that touch", () => {
  const POST = "a post under";

  test.each(["FRAMEFORCES", "FRAMEREACTIONS", "FRAMEDISPLACEMENTS", "FRAMEBUCKLING"])(
    "%s refuses a post under an unsplit beam",
    (id) => {
      const { nodes, members, loads } = model(POST);
      expect(() => spill(id, nodes, members, loads)).toThrow(
        /Node "Q" lies on member "beam", but is not joined/,
      );
    },
  );

  test.each([4, -270])("and one that ends %d mm from its axis", (y) =>
    expect(() => forces(withCell(POST, "nodes", 2, 2, y))).toThrow(/Node "Q" lies on member "beam"/),
  );

  test("joined, the post takes its load and buckles", () => {
    const split = edited(POST, "members", ([head, beam, post]) => [
      head,
      beam.with(0, "m1").with(2, "Q"),
      beam.with(0, "m2").with(1, "Q"),
      post,
    ]);
    const loads = [split.loads[0], ["G", "m1", "down", 24], ["G", "m2", "down", 24]];
    // EI = 23882 kNm² and GA = 40950 kN: the beam sags 16.96 + 2.64 mm, and 0.1884 + 0.0366 mm a kN, to the post's 0.0464.
    const { post } = checked({ ...split, loads });
    expect([post.N_c_d, post.verdict]).toEqual([expect.closeTo(19.6 / 0.2714, 1), "CHECK INPUT"]);
    expect(post.remark).toMatch(/The frame buckles/);
  });

  test("a member that is entered twice is refused, whole or in parts, and once it is at 1.44", () => {
    const twice = model("one member");
    expect(() => forces(twice)).toThrow(/Members "tie" and "tie2" lie between the same two places/);
    const tie = twice.members[3];
    const members = twice.members.slice(0, 4);
    const parts = [...members, tie.with(0, "t1").with(2, "M"), tie.with(0, "t2").with(1, "M")];
    expect(() => forces({ ...twice, nodes: [...twice.nodes, ["M", 4000, 0, ""]], members: parts })).toThrow(
      /Node "M" lies on member "tie"/,
    );
    // 80 kN on 45 × 90, against 1.1·0.8·19.5/1.25.
    expect(checked({ ...twice, members }).tie).toMatchObject({
      u_tension: expect.closeTo(80e3 / 4050 / 13.728, 3),
      verdict: "FAIL",
    });
  });

  test.each([4000, 4003])("two nodes at one place are named beside the verdicts (x = %d)", (x) => {
    const { ma, mb } = checked(withCell("two nodes", "nodes", 3, 1, x));
    expect(ma.M_max).toBeCloseTo(20, 9);
    for (const { verdict, remark } of [ma, mb])
      expect([verdict, remark]).toEqual([
        "OK",
        expect.stringMatching(/Nodes "B2?" and "B2?" are at one place/),
      ]);
  });

  test("diagonals may cross where there is no node", () => {
    const bar = (ends) => [ends, ...ends, "GL30c", 115, 115, "hinge", "hinge", 3000, 3000];
    const braced = {
      ...model("one member"),
      // prettier-ignore
      nodes: [["node", "x", "y", "support"], ["A", 0, 0, "pin"], ["B", 3000, 0, "pin"], ["C", 3000, 3000, ""], ["D", 0, 3000, ""]],
      members: [model("one member").members[0], ...["AD", "BC", "CD", "AC", "BD"].map(bar)],
    };
    expect(Object.values(checked(braced)).map(({ remark }) => remark)).toEqual(Array(5).fill(""));
  });
});

describe("words and units", () => {
  test("kN is no unit of a load on a member, nor kN/m of one on a node, in a title or above it", () => {
    expect(() => forces(model("kN as"))).toThrow(
      /value in row 2 of loads is in kN, by its title, but must be in kN\/m/,
    );
    expect(() => forces(withCell("tapered", "loads", 0, 3, "value [kN/m]"))).toThrow(
      /must be in kN on a node/,
    );
    const above = edited("kN as", "loads", ([head, row]) => [
      ["", "", "", "Loads [kN]"],
      head.with(3, "value"),
      row,
    ]);
    expect(() => forces(above)).toThrow(/must be in kN\/m/);
    expect(checked(withCell("tapered", "loads", 0, 3, "value [kN]")).col.N_min).toBeCloseTo(-285, 1);
  });

  test("no word is suggested that means another way", () => {
    expect(() => forces(withCell("no combination", "nodes", 2, 3, "roller x"))).toThrow(
      /roller \(holds y alone\) or fixed\. To hold x alone, add a level member[^?]*$/,
    );
    expect(() => forces(withCell("no combination", "loads", 1, 2, "up projected"))).toThrow(
      /must be down[^?]*$/,
    );
  });
});

describe("an entered l_y", () => {
  test("of a tapered column is that of the taper, and not of its deepest section", () => {
    // N_cr = 410 kN. λ_rel² = 24.5·165·135/410000 gives k_c = 0.6385, and 285 kN stand against 0.6385·15.68·22.275 = 223.
    const { col } = checked(model("tapered"));
    expect([col.verdict, col.remark]).toEqual(["FAIL", expect.stringMatching(/not the 7000 entered/)]);
    expect(col.u_buckling_y / (285 / 223)).toBeGreaterThan(0.995);
    expect(col.u_buckling_y / (285 / 223)).toBeLessThan(1.02);
  });

  const column = (name, start, end, h, l_y) => [name, start, end, "GL30c", 190, h, 1000, 1000, l_y];
  const masts = (members, loads) => ({
    // prettier-ignore
    nodes: [["node", "x", "y", "support"], ["A", 0, 0, "fixed"], ["B", 0, 6000, ""], ["C", 5000, 0, "fixed"], ["D", 5000, 6000, ""]],
    members: [["member", "start", "end", "grade", "b", "h", "l_z", "l_ef", "l_y"], ...members],
    loads: [["case", "on", "direction", "value"], ...loads.map((P, i) => ["G", "BD"[i], "down", P])],
    combination: [["G", 1, "medium"]],
  });

  test("gives way where the frame refutes it: a cantilever buckles over twice its length", () => {
    // N_cr = 132.6 kN. λ_rel² = 24.5·42750/132600 = 7.90 gives k_c = 0.1222, and 100 kN stand against 0.1222·15.68·42.75 = 81.9.
    const { m1 } = checked(
      masts([column("m1", "A", "B", 225, 6000), column("m2", "C", "D", 225, null)], [100, 0]),
    );
    expect([m1.u_buckling_y, m1.verdict, m1.remark]).toEqual([
      expect.closeTo(1.22, 1.7),
      "FAIL",
      expect.stringMatching(/not the 6000 entered/),
    ]);
  });

  test("stands where another member sets the frame's factor, and the verdict says so", () => {
    const { m1 } = checked(
      masts([column("m1", "A", "B", 450, 12000), column("m2", "C", "D", 225, null)], [100, 50]),
    );
    expect([m1.l_y, m1.remark]).toEqual([12000, expect.stringMatching(/as entered, though the buckling/)]);
  });
});

describe("the combination", () => {
  // 140 × 450 GL30c has W = 4.725·10⁶ mm³ and k_h = 1.029, and so 116.7 kNm times k_mod.
  const u = (q, k_mod) => expect.closeTo((q * 8) / (116.71 * k_mod), 3);

  test("without a duration, a load is permanent, unless the mapping says otherwise", () => {
    expect(checked(model("permanent load alone")).m).toMatchObject({
      u_bending: u(10.8, 0.6),
      verdict: "FAIL",
      remark: expect.stringMatching(/No load_duration is given, so it is taken as permanent/),
    });
    expect(checked(model("permanent load alone"), "load_duration=short").m).toMatchObject({
      u_bending: u(10.8, 0.9),
      remark: "",
    });
  });

  test.each([undefined, [["all"]], [["snow"]]].map((combination) => [combination]))(
    "without factors (%j), each row says that the loads are taken as design values",
    (combination) =>
      expect(checked({ ...model("no combination"), combination }).m).toMatchObject({
        u_bending: u(`${combination}` === "snow" ? 8 : 11, 0.8),
        remark: expect.stringMatching(
          /taken as design values.*taken as medium.*permanent load alone may govern/,
        ),
      }),
  );

  const misspelt = (...more) => ({
    ...edited("no combination", "loads", (rows) => [...rows, ["snwo", "m", "down", 9]]),
    combination: [["permanent", 1.15, "permanent"], ["snow", 1.5, "medium"], ...more],
  });

  test("a case that it does not name is named beside the verdict, also in a schedule", () => {
    const warning = expect.stringMatching(/does not name their case: snwo/);
    expect(checked(misspelt()).m).toMatchObject({ u_bending: u(15.45, 0.8), remark: warning });
    expect(schedule("member", [{ grid: forces(misspelt()) }]).warnings).toEqual([warning]);
    expect(checked(misspelt(["snwo", 0, "medium"])).m.remark).toBe("");
  });

  test("thousands of cases that are left out still make a heading that a cell holds", () => {
    const idle = Array.from({ length: 3000 }, (_, i) => [`${"wind ".repeat(9)}${i}`, "m", "down", 1]);
    const frame = edited("permanent load alone", "loads", (rows) => [...rows, ...idle]);
    const results = spill("CHECK", "member", forces(frame));
    expect(results[0].at(-1)).toMatch(/cases left out: wind.* and 2995 more/);
    expect(Math.max(...[forces(frame), results].flat(2).map((cell) => `${cell}`.length))).toBeLessThan(1000);
  });
});
