// The script of a report's own HTML file.

import { draw } from "../draw.js";
import { Player } from "./player.js";

const host = document.getElementById("playback") as HTMLElement;
draw(<Player recording={JSON.parse(host.textContent ?? "")} />, host);
