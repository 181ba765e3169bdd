require("./fuzz.test");
