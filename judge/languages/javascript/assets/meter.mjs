// Measures a call's space. JavaScript cannot be interrupted, so ticks.ts has made each loop and function call in here.
import process from "node:process";

/** What a small function's frame takes in the interpreter. */
const FRAME_BYTES = 100;
/** Less than this above the peak so far is not worth a collection. */
const LEAST_GAIN_BYTES = 1024;
/** Each gap between looks is this much longer than the one before, so that any call gets about ten. */
const WIDENING = 1.3;

export function createMeter() {
  const collect = globalThis.gc;
  const { getHeapStatistics } = process.getBuiltinModule("node:v8");
  let [ticksLeft, gap, depth, deepest, before, peak] = [Number.POSITIVE_INFINITY, 0, 0, 0, 0, 0];
  /** By the file's top level and by earlier calls: a buffer that is used again, say. */
  let kept = 0;
  let settledExternal = 0;

  function used() {
    const { used_heap_size, external_memory } = getHeapStatistics();
    return used_heap_size + external_memory;
  }

  function live() {
    collect();
    return used();
  }

  /** A buffer outside the heap is written off by the collection after the one that finds it dead. */
  function settled() {
    collect();
    if (getHeapStatistics().external_memory !== settledExternal) collect();
    settledExternal = getHeapStatistics().external_memory;
    return used();
  }

  function look() {
    if (used() > peak + LEAST_GAIN_BYTES) peak = Math.max(peak, live());
    gap *= WIDENING;
    ticksLeft = gap;
  }

  const tick = () => void (--ticksLeft <= 0 && look());
  Object.assign(globalThis, {
    __lbsTick: tick,
    __lbsEnter() {
      if (++depth > deepest) deepest = depth;
      tick();
    },
    __lbsLeave(value) {
      depth--;
      return value;
    },
  });
  used();
  before = settled();

  return {
    loaded() {
      kept = Math.max(0, settled() - before);
    },
    begin(length) {
      before = peak = settled();
      ticksLeft = gap = length / 4;
      deepest = depth = 0;
    },
    end() {
      ticksLeft = Number.POSITIVE_INFINITY;
      const after = Math.abs(used() - before) > LEAST_GAIN_BYTES ? settled() : before;
      const held = kept + Math.max(peak, after) - before + FRAME_BYTES * deepest;
      kept = Math.max(0, kept + after - before);
      return held;
    },
  };
}
