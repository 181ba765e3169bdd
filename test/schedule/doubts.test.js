/** Never guess: each of these members passes if the doubtful column is left out, and must not. */
const { SAP, checked } = require("../support/tables");

const LIGHT = ["Member,b,h,M_y_d", "B1,140,360,5"];
const beside = (title, cell) => `${LIGHT[0]},${title}\n${LIGHT[1]},${cell}`;

test("the member passes by itself", () => {
  expect(checked(LIGHT.join("\n")).rows).toMatchObject([{ verdict: "OK" }]);
});

test.each([
  ["FX [kN]", 1, /sign of the column "FX \[kN\]".*FX=N if tension is positive, FX=-N/],
  ["P", 0, /P=N if tension/],
  ["N_Ed", 1, /N_Ed=N if tension/],
  ["Axial force", 1, /Axial force=N/],
  ["M3", 1, /meaning of the column "M3".*M3=M_z_d, M3=M_x_d or M3=ignore/],
  ["V2 [kN]", 1, /V2=V_z_d, V2=V_y_d or V2=ignore/],
  ["Leikkausvoima", 1, /Leikkausvoima=V_z_d/],
  ["Support [kN]", 1, /Support=ignore/],
  ["Remark", "900 kN", /Remark=ignore/],
  ["My", 95, /"My" is not read.*My=ignore/],
  ["Lenght", 9000, /"Lenght" is not read/],
  ["Storey height [m]", 9, /"Storey height \[m\]" is not read/],
  ["Druckkraft", 9, /Druckkraft=ignore/],
  ["Xyzzy", 900, /Xyzzy=ignore/],
  ["", 900, /#5=ignore/],
  ["Timber type", "C24", /may be grade/],
  ["Class", "SC3", /may be service_class/],
  ["Case", "ULS permanent", /may be load_duration/],
  ["Type", "GL24", /may be grade/],
  ["KLED", "ständig", /KLED=ignore/],
  ["Units", '"MN, MNm"', /Units=ignore/],
  ["T/C", "C", /T\/C=ignore/],
  ["Section", "90x180", /In row 2, the column "Section" disagrees with b, h/],
  ["x [m]", 9, /"x \[m\]" goes beyond the example's length/],
  ["service_clas", 3, /may be service_class/],
])("%s with %j", (title, cell, cause) => {
  const file = beside(title, cell);
  expect(checked(file).rows).toMatchObject([
    { verdict: "CHECK INPUT", problem: expect.stringMatching(cause) },
  ]);
  expect(checked(file, "#5=ignore").rows).toMatchObject([{ verdict: "OK" }]);
});

test.each([
  [
    "SAP2000's forces",
    SAP,
    /"P \[KN\]".*"V2 \[KN\]".*"V3 \[KN\]".*"T \[KN-m\]".*"M2 \[KN-m\]".*"M3 \[KN-m\]"/,
  ],
  ["no title of ours", "Bar,FX,FZ\n1,5,5", /"FX".*"FZ"/],
  ["a height in metres", "Column,b,H [m],N_c_d,M_y_d\nC1,140,3.2,900,20", /"H \[m\]" may be L.*H=L or H=h/],
  ["a height in millimetres", "Column,b,Height,N_c_d\nC1,140,3200,90", /"Height" may be L/],
  ["a height beside the depth", "Column,b,h,H [m],N_c_d\nC1,140,360,9,90", /"H \[m\]" is not read/],
  ["a section under another title", "Member,Type,M_y_d\nB1,48x98,5", /"Type" is not read, and may be b/],
  ["forces without a section", "Member,N,My\nB1,1,1", /does not give b, h/],
  ["a section without forces", "Member,Section\nB1,240x900", /gives no force/],
  ["a grade above the header", `Material:,C14\n${LIGHT.join("\n")}`, /Row 1 gives grade outside the columns/],
  ...["Beams GL24h", "Roof; service class 3", "Käyttöluokka 3", "Permanent loads", "Buckling length 9 m"].map(
    (title) => [`the title ${title}`, `${title}\n${LIGHT.join("\n")}`, /Row 1 gives \w+ outside the columns/],
  ),
  ["a sign above the header", "Compression positive\nb,h,N\n90,90,6", /N=-N if compression/],
  ["a sign in the title", "b,h,N (compression)\n90,90,6", /N=-N if compression/],
  ["a sign above the title", "Member,b,h,Compression\nNo.,,,N [kN]\n1,90,90,6", /N=-N if compression/],
  ["a height beside a section", "Column,Section,Height [m],N\nC1,215x450,6,-1", /Height=L/],
  [
    "a material that disagrees",
    "grade,Material,b,h,M_y_d\nGL30c,C18,140,360,5",
    /"Material" disagrees with grade/,
  ],
  ["units above the header", `Hall\nAll forces in MN\n\n${LIGHT.join("\n")}`, /Row 2 names the unit MN/],
])("%s", (_, file, cause) => {
  expect(checked(file).rows).toMatchObject([
    { verdict: "CHECK INPUT", problem: expect.stringMatching(cause) },
  ]);
});

test.each([
  ["spaceing", 6000, /may be spacing/],
  ["q_aera", 9, /may be q_area/],
  ["Hyötykuorma [kN/m2]", 9, /Hyötykuorma=ignore/],
  ["qk", 9, /qk=ignore/],
  ["P [kN]", 9, /"P \[kN\]" is not read/],
])("on a beam, %s", (title, cell, cause) => {
  expect(
    checked(`Name,Floor,L,${title}\nB1,2,6000,${cell}`, "", { id: "simple-beam" }).rows[0].problem,
  ).toMatch(cause);
});

test.each([
  [
    "Frame,N_c_d,V_z_d,M_y_d\nText,Tonf,Tonf,Tonf-m\n1,60,11,9.5",
    /"N_c_d \[Tonf\]" cannot be converted. Give N_c_d in kN/,
  ],
  ["Frame,N_c_d,M_y_d\n,Zork,Zork-m\n1,60,9.5", /"N_c_d \[Zork\]" cannot be converted/],
  ["Member,Forces [kip],\nNo.,N,Vz\n1,60,11", /"N \[kip\]" cannot be converted/],
  ["Member,Forces [MN],\nNo.,N,My\n1,1,1", /"My \[MN\]" cannot be converted/],
  ["b,h,Mx,MT\n90,360,1,1", /Two columns are M_x_d/],
])("%j is refused", (file, cause) => {
  expect(() => checked(file)).toThrow(cause);
});

test("a line between the members may state an input too", () => {
  expect(checked(`${LIGHT[0]}\nPermanent\n${LIGHT[1]}`).rows[1].problem).toMatch(/Row 2 gives load_duration/);
});

test("on a joint, a text may be an input", () => {
  expect(checked("Joint,F_d,Bolt\nJ1,80,M10", "", { id: "bolted-joint" }).rows[0].problem).toMatch(
    /Bolt=ignore/,
  );
});

test.each([
  ["Notes", "long beam"],
  ["Status", "Medium"],
  ["Room", 101],
  ["Delivery week", 14],
  ["Ref", "C1"],
  ["dx [m]", 2.5],
  ["Unique Name", 1077],
  ["Checked by", "MP"],
  ["Fire class", "R60"],
  ["Section", "140x360"],
  ["Date", "2026-01-05"],
])("%s with %j is only carried through", (title, cell) => {
  expect(
    checked(`Hall B 12; tension positive and compression negative\n${beside(title, cell)}`).rows,
  ).toMatchObject([{ verdict: "OK" }]);
});
