/**
 * Keeps the screen that shows `view` awake, until the function that it gives is called.
 * A browser may lack the lock or refuse it, as on a low battery. The user can do nothing about either, so it shows no notice.
 */
export function keepAwake(view: Window): () => void {
  const { document, navigator } = view;
  let isWanted = true;
  let lock: WakeLockSentinel | undefined;

  const release = (): void => void lock?.release().catch(() => undefined);

  async function take(): Promise<void> {
    if (document.hidden || !("wakeLock" in navigator)) return;
    const taken = await navigator.wakeLock.request("screen").catch(() => undefined);
    if (!taken) return;
    release();
    lock = taken;
    if (!isWanted) release();
  }

  // The browser takes the lock away whenever the page is hidden.
  document.addEventListener("visibilitychange", take);
  void take();
  return () => {
    isWanted = false;
    document.removeEventListener("visibilitychange", take);
    release();
  };
}
