// A request that comes while the event loop is busy is seen late. This tells the earliest that it may have come.

const TICK_MS = 50;

/** A new connection takes a few turns of the loop to become a request. */
const CATCHING_UP_MS = 250;

export function watchArrivals(): { arrivedAt(): number; stop(): void } {
  let lastTick = Date.now();
  let stall = { from: 0, to: 0 };
  function tick(): number {
    const now = Date.now();
    if (now - lastTick > 2 * TICK_MS) stall = { from: lastTick === stall.to ? stall.from : lastTick, to: now };
    lastTick = now;
    return now - stall.to < CATCHING_UP_MS ? stall.from : now;
  }
  const timer = setInterval(tick, TICK_MS);
  return { arrivedAt: tick, stop: () => clearInterval(timer) };
}
