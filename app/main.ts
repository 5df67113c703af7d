import { mount } from "svelte";
import Ide from "./shell/Ide.svelte";
import Player from "./shell/Player.svelte";
import { useFonts } from "./ui/fonts";
import "./ui/theme.css";
import "./ui/controls.css";

// With an offline copy, the fonts cost no download. Where storage is forbidden, reading `serviceWorker` throws.
try {
  if (navigator.serviceWorker?.controller) useFonts();
} catch {
  // They come after the first frame.
}

const isPlayer = new URLSearchParams(location.search).get("view") === "player";
mount(isPlayer ? Player : Ide, { target: document.body });
