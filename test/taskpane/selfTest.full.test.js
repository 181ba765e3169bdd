require("./selfTest.test");
