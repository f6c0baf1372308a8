import { type ComponentChild, options, render } from "preact";

// Preact would run effects only after the next frame. Until then a view would be there without its listeners, and
// the effect that fills a field would erase what was typed into it. So they run before the browser takes any input.
options.requestAnimationFrame = (runEffects) => queueMicrotask(runEffects);

/** Draws a page's outermost view. */
export function draw(view: ComponentChild, host: HTMLElement): void {
  render(view, host);
}
