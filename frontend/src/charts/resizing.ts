import type { ReactiveElement } from "lit";

/** Call `resized` in the frame after each change of an element's size, while it is on the page. */
export function onResize(host: ReactiveElement, resized: () => void): void {
  const observer = new ResizeObserver(() => requestAnimationFrame(resized));
  host.addController({
    hostConnected: () => observer.observe(host),
    hostDisconnected: () => observer.disconnect(),
  });
}
