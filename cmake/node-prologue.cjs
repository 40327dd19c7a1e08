// Runs before a command's wasm is compiled, so that `node render.cjs` needs no flags.
/* global Module */
if (require("node:worker_threads").isMainThread) {
  const { setFlagsFromString } = require("node:v8");
  // V8 turned relaxed SIMD on in 11.4, after Node 20's version, and later dropped the flag.
  if (Number.parseInt(process.versions.node, 10) < 21) setFlagsFromString("--experimental-wasm-relaxed-simd");
  // A kernel is entered once and runs for long, and V8 swaps in optimised code only between calls.
  setFlagsFromString("--no-liftoff");
  // Compiling on first call would stall every thread in the middle of a picture; up front, all cores share it.
  setFlagsFromString("--no-wasm-lazy-compilation");
  // The renderer's threads, and one for main.
  Module.threadCount = Math.min(require("node:os").availableParallelism(), 16) + 1;
}
// Node loads its clock on first use, which would hold each thread up for milliseconds as it starts on a picture.
performance.now();
