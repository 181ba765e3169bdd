/** Inputs of a bolted joint for a plate or for side members that it does not have, and the verdict. */
const ABSENT_PLATE = [
  [{ t_steel: 0 }, "OK"],
  [{ t_steel: 500 }, "OK"],
  [{ t_steel: "thin" }, "CHECK INPUT"],
  [{ t_steel: -1 }, "CHECK INPUT"],
  [{ t_steel: 0, sides: "steel" }, "CHECK INPUT"],
  [{ t_1: 0, h_side: 0, sides: "steel" }, "OK"],
];

module.exports = { ABSENT_PLATE };
