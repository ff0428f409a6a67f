import { UNSET } from "../../core/cast.js";
import { BIDIRECTIONAL, FORWARD, INFINITE, UNSURE } from "../../core/flags.js";
import { lookahead } from "../core/lookahead.js";
import { END, FRONT, leftOver, noElement, type Plan, SKIP, type Test, WAIT } from "../core/plan.js";
import { mapping } from "../core/slot.js";

/** A selection whose length is not known. */
export function selection<T>(source: Plan<unknown>, keeps: number, open: Plan<T>["open"]): Plan<T> {
  const flags = source.flags & (keeps | UNSURE);
  return { flags, length: () => (flags & INFINITE ? Infinity : NaN), open };
}

export function filter<T>(source: Plan<T>, test: Test<T>): Plan<T> {
  const plan = selection<T>(source, FORWARD | BIDIRECTIONAL | INFINITE, (pass) => {
    let held: T = UNSET;
    const judge = mapping(source.open(pass), pass, (element) => test((held = element)));
    return (mode) => {
      for (;;) {
        const verdict = judge(mode & ~SKIP);
        if (verdict) return noElement(verdict) ? verdict : held;
      }
    };
  });
  return { ...plan, left: leftOver(source, (part) => filter(part, test)) };
}

export function takeWhile<T>(source: Plan<T>, test: Test<T>): Plan<T> {
  return selection(source, FORWARD, (pass) => {
    const [peek, take, giveBack] = lookahead(source, pass);
    const judge = mapping(peek, pass, test);
    let verdict: unknown = true;
    return (mode) => {
      verdict &&= judge(FRONT);
      if (verdict) return noElement(verdict) ? verdict : take(mode);
      giveBack();
      return END;
    };
  });
}

export function dropWhile<T>(source: Plan<T>, test: Test<T>): Plan<T> {
  return selection(source, FORWARD | BIDIRECTIONAL | INFINITE, (pass) => {
    const [peek, take] = lookahead(source, pass);
    const judge = mapping(peek, pass, test);
    let verdict: unknown = true;
    return (mode) => {
      while ((verdict &&= judge(FRONT))) {
        if (noElement(verdict)) return verdict;
        take(FRONT);
      }
      return peek(mode) === WAIT ? WAIT : take(mode);
    };
  });
}
