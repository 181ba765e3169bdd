require("./excel.test");
