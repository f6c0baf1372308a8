import { App } from "./app.js";
import { draw } from "./draw.js";

draw(<App />, document.getElementById("app") as HTMLElement);
