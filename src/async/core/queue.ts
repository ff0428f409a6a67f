/** A queue whose `shift` stays O(1) at any size, which an array's does not. */
export class Queue<T> {
  #items: T[] = [];
  #head = 0;

  get size(): number {
    return this.#items.length - this.#head;
  }
  get first(): T | undefined {
    return this.#items[this.#head];
  }
  at(index: number): T {
    return this.#items[this.#head + index];
  }
  push(item: T): void {
    this.#items.push(item);
  }
  pop(): T | undefined {
    return this.size ? this.#items.pop() : undefined;
  }
  shift(): T | undefined {
    const { first } = this;
    if (++this.#head * 2 >= this.#items.length) {
      this.#items = this.#items.slice(this.#head);
      this.#head = 0;
    }
    return first;
  }
}
