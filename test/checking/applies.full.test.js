require("./applies.test");
