import { bisect } from "../core/bisect.js";
import { BACK, type Halves, type Plan, slice } from "../core/plan.js";

export function retro<T>(source: Plan<T>): Plan<T> {
  return {
    flags: source.flags,
    length: () => source.length(),
    open(pass) {
      pass.root.retros++;
      const read = source.open(pass);
      return (mode) => read(mode ^ BACK);
    },
    slice: (start, count, step) =>
      retro(slice(source, count && source.length() - 1 - start - (count - 1) * step, count, step)),
    bisect:
      source.bisect &&
      (async (pass, test): Promise<Halves<T>> => {
        const [rest, before] = await bisect(
          source,
          pass,
          async (element, around) => !(await test(element, async (side) => retro(await around(side ^ BACK)))),
        );
        return [retro(before), retro(rest)];
      }),
  };
}
