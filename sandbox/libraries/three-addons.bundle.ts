import addons from "virtual:three-addons";
import { exportsOfAddon } from "./three-addons";

provide((name: string) => exportsOfAddon(addons, name));
