require("./properties.test");
