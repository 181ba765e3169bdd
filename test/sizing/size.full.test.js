require("./size.test");
