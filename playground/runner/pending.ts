// Taken before watch.ts replaces it.
const { setTimeout } = globalThis;

/** Counts what a program has started and not yet ended. */
export class Pending {
  #count = 0;
  #begun = false;
  #wake: (() => void) | undefined;

  begin(): void {
    this.#count++;
    this.#begun = true;
    this.#wake?.();
  }

  end(): void {
    this.#count--;
  }

  /** Resolves after a pause in which nothing went on. The pause also lets the browser report an unhandled rejection. */
  async idle(): Promise<void> {
    do {
      this.#begun = this.#count > 0;
      await new Promise((resolve) => setTimeout(resolve, 20));
    } while (this.#begun);
  }

  /** Resolves when something begins. `first` is called at once, since what begins may never give way. */
  woken(first: () => void): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = () => {
        this.#wake = undefined;
        first();
        resolve();
      };
    });
  }
}
