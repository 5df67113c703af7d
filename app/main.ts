import { mount } from "svelte";
import Ide from "./shell/Ide.svelte";
import Player from "./shell/Player.svelte";
import "./shell/theme.css";
import "./shell/controls.css";

const isPlayer = new URLSearchParams(location.search).get("view") === "player";
mount(isPlayer ? Player : Ide, { target: document.body });
