require("./pointLoad.test");
