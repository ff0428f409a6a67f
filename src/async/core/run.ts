import { ignore, Pass, rejection } from "./pass.js";
import { END, FRONT, type Plan, WAIT, WHOLE } from "./plan.js";

type Readable<T> = Pick<Plan<T>, "open">;

/** Gives `start` a pass, which is closed before the result or the error comes out. */
export function conduct<R>(start: (pass: Pass, finish: (result: R) => void) => void, parent?: Pass): Promise<R> {
  return new Promise((resolve) => {
    const fail = (error: unknown): void => {
      if (!pass.closed) resolve(pass.closeQuietly().then(() => rejection(error)));
    };
    const pass: Pass = new Pass(ignore, fail, parent);
    try {
      start(pass, (result) => {
        if (!pass.closed) resolve(pass.close()?.then(() => result) ?? result);
      });
    } catch (error) {
      fail(error);
    }
  });
}

/** Gives `visit` each element, until it returns true. */
export function run<T>(plan: Readable<T>, mode: number, visit: (element: T) => unknown, parent?: Pass): Promise<void> {
  return conduct<void>((pass, finish) => {
    const read = plan.open(pass);
    pass.wake = () => {
      try {
        while (!pass.closed) {
          const element = read(mode);
          if (element === WAIT) return;
          if (element === END || visit(element) === true) finish();
        }
      } catch (error) {
        pass.fail(error);
      }
    };
    pass.wake();
  }, parent);
}

export async function collect<T>(plan: Readable<T>, parent?: Pass): Promise<T[]> {
  const elements: T[] = [];
  await run(plan, WHOLE, (element) => elements.push(element), parent);
  return elements;
}

/** The first element in an array, which is empty if the range is. */
export async function head<T>(plan: Readable<T>, parent?: Pass): Promise<T[]> {
  const found: T[] = [];
  await run(plan, FRONT, (element) => found.push(element) > 0, parent);
  return found;
}
