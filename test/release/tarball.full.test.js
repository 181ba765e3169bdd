require("./tarball.test");
