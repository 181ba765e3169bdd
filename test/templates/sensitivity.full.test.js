require("./sensitivity.test");
