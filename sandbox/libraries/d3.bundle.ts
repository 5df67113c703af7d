import * as d3 from "d3";

provide(d3);
