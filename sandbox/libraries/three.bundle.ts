import * as three from "three";

provide(three);
