import { expose } from "comlink";
import { compileQuickly } from "./compile-quickly";

expose(compileQuickly);
