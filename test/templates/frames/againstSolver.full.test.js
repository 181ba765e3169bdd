require("./againstSolver.test");
