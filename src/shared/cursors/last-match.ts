import { closing, type Cursor, run } from "../../core/cursor.js";
import { checkFunction } from "../../core/errors.js";
import { BIDIRECTIONAL, FINITE } from "../../core/flags.js";
import { open } from "../../sources/open.js";
import { countOf } from "./counted.js";
import { surely } from "./replay.js";

/** The last element that passes `test`, and its index. From the back that may take a walk, so it must be `counted`. */
export function lastMatch(
  name: string,
  source: unknown,
  test: (element: unknown) => unknown,
  counted: boolean,
): [element: unknown, index: number] {
  checkFunction(name, test);
  const cursor: Cursor<unknown> = open(name, source, FINITE);
  if (!surely(cursor, BIDIRECTIONAL)) {
    let found: unknown;
    let foundAt = -1;
    let index = 0;
    run(cursor, (element) => {
      if (test(element)) {
        found = element;
        foundAt = index;
      }
      index++;
    });
    return [found, foundAt];
  }
  const rest = cursor.save();
  return closing([rest], () => {
    for (; !rest.emptyFromBack(); rest.popBack()) {
      const element = rest.back();
      if (test(element)) return [element, counted ? countOf(rest, Infinity) - 1 : 0];
    }
    return [undefined, -1];
  });
}
