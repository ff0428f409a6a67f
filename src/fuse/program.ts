/** An element that has not been read yet: running `code` leaves it in the variable `name`. */
export interface Pending {
  readonly code: string;
  readonly name: string;
}

/** The code that deals with one element. If it leaves `element.code` out, the element is skipped unread. */
export type Body = (element: Pending) => string;

/**
 * Code that leaves every loop and then calls `thrower` on `value`. A call inside the loop, even one that never runs,
 * stops the engine from moving its checks out of the loop.
 */
export function failing(thrower: string, value: string): string {
  return `{ fail = ${thrower}; culprit = ${value}; break all; }`;
}

/** Each input of a chain gets its own copy of the rest of the loop, so their number is limited. */
const MOST_LOOPS = 16;
const MOST_VALUES = 200;

/**
 * The inputs of one generated loop. Every value from the user reaches the loop as an argument, under a name
 * made up here, so the source holds nothing but this module's own text.
 */
export class Program {
  readonly values: unknown[] = [];
  /** What else tells two loops with the same source apart, so that the engine optimises each on its own. */
  readonly traits: string[] = [];
  /** Set on meeting something that cannot be generated. */
  refused = false;
  private prelude = "";
  private loops = 0;
  private names = 0;

  /** A new variable name. */
  fresh(): string {
    return `v${this.names++}`;
  }

  /** The name of a variable that starts as `value`. */
  pass(value: unknown): string {
    if (this.values.length >= MOST_VALUES) this.refused = true;
    const name = `p${this.values.push(value) - 1}`;
    // Neither changes the value. They let the engine keep it, and what is worked out from it, in a register.
    if (typeof value === "number")
      this.prelude += Object.is(value | 0, value) ? `${name} |= 0;` : `${name} = +${name};`;
    return name;
  }

  /** As `pass`, for a callback. Closures with the same text share a loop, as an inline arrow is new each time. */
  callback(fn: unknown): string {
    this.traits.push(Function.prototype.toString.call(fn));
    return this.pass(fn);
  }

  /** `element`, with one more step of work pending. */
  after(element: Pending, expression: string): Pending {
    const name = this.fresh();
    return { code: `${element.code}const ${name} = ${expression};`, name };
  }

  /** `body`, given the result of the callback named `fn`. */
  mapping(fn: string, body: Body): Body {
    return (element) => body(this.after(element, `${fn}(${element.name})`));
  }

  /** `body`, for the elements that pass the callback named `test`. */
  filtering(test: string, body: Body): Body {
    return ({ code, name }) => `${code}if (${test}(${name})) {${body({ code: "", name })}}`;
  }

  /** Accounts for one more loop, and says whether there is room for it. */
  addLoop(): boolean {
    if (++this.loops > MOST_LOOPS) this.refused = true;
    return !this.refused;
  }

  /**
   * The body of the function. It ends with no store, as code after the loop has not run when the engine first
   * optimises it.
   */
  source(start: string, loops: string): string {
    return `${this.prelude} ${start} let fail, culprit; all: {${loops}} if (fail) fail(culprit); return result;`;
  }

  refuse(): string {
    this.refused = true;
    return "";
  }
}
