const STALL_MS = 5000

/** Calls `onStall` once, unless the function that it gives has been called by then. */
export function watchForStall(onStall: () => void): () => void {
  const timer = setTimeout(onStall, STALL_MS)
  timer.unref?.()
  return () => clearTimeout(timer)
}
