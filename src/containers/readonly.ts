import { unsafeCast } from "../core/cast.js";
import { Container, type ReadonlyContainer } from "./container.js";

/** The reading members that all containers have. The container is private, so a view gives no way to change it. */
class ReadonlyView<T> extends Container<T> {
  readonly #container: ReadonlyContainer<T>;

  constructor(name: string, container: ReadonlyContainer<T>) {
    super(`Readonly${name}`);
    this.#container = container;
  }

  get empty(): boolean {
    return this.#container.empty;
  }
  get front(): T {
    return this.#container.front;
  }
  [Symbol.iterator](): IterableIterator<T> {
    return this.#container[Symbol.iterator]();
  }
}

/** A read-only view of `container`, which has `members` as well. Their getters stay getters. */
export function readonlyView<View extends ReadonlyContainer<unknown>>(
  name: string,
  container: ReadonlyContainer<unknown>,
  members: Omit<View, keyof ReadonlyContainer<unknown>>,
): View {
  const view = new ReadonlyView(name, container);
  return unsafeCast(Object.freeze(Object.defineProperties(view, Object.getOwnPropertyDescriptors(members))));
}
