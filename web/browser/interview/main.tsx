import { draw } from "../draw.js";
import { App } from "./app.js";
import { refresh } from "./session.js";

// Another invite's link, pasted into this tab.
addEventListener("hashchange", () => location.reload());
// A laptop that slept, or a tab that was left, may have missed anything.
addEventListener("online", refresh);
addEventListener("focus", refresh);
document.addEventListener("visibilitychange", refresh);

refresh();
draw(<App />, document.getElementById("app") as HTMLElement);
