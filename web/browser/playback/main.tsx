// The script of a report's own HTML file.

import { render } from "preact";
import { Player } from "./player.js";

const host = document.getElementById("playback") as HTMLElement;
render(<Player recording={JSON.parse(host.textContent ?? "")} />, host);
