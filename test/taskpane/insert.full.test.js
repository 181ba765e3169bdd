require("./insert.test");
