/** Watches the timers that a program sets. The result resolves once none is waiting, which is when Node would exit. */
export function watchTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = globalThis;
  const waiting = new Set<unknown>();
  const clear = (id?: number): void => {
    waiting.delete(id);
    clearTimeout(id);
  };
  Object.assign(self, {
    setTimeout(callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) {
      const id = setTimeout(() => (waiting.delete(id), callback(...args)), delay);
      waiting.add(id);
      return id;
    },
    setInterval(...args: Parameters<typeof setInterval>) {
      const id = setInterval(...args);
      waiting.add(id);
      return id;
    },
    clearTimeout: clear,
    clearInterval: clear,
  });

  return async () => {
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (waiting.size > 0);
  };
}
