require("./beamAnalysis.test");
