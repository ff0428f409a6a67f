/** An element that has not been read yet: running `code` leaves it in the variable `name`. */
export interface Pending {
  readonly code: string;
  readonly name: string;
  /** Writes code that brings `name` up to date after a write, as asking a cursor for its front a second time does. */
  readonly again?: (() => string) | undefined;
}

/** An element that needs no reading. */
export function ready(name: string): Pending {
  return { code: "", name };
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
  /** How many callbacks the loop can inline. */
  calls = 0;
  /** The labels of the blocks that the code being written may break out of. */
  readonly labels = ["stop"];
  /** Whether the loop may end early. If so, it counts the elements of its sources in `read`. */
  mayStop = false;
  read = 0;
  /** The loop sets this if the sink stops it. */
  stopped = false;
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
    this.calls++;
    this.traits.push(Function.prototype.toString.call(fn));
    return this.pass(fn);
  }

  /** `element`, with one more step of work pending. */
  after(element: Pending, expression: string): Pending {
    const name = this.fresh();
    return { code: `${element.code}let ${name} = ${expression};`, name };
  }

  /** A new array of the parts. */
  tuple(parts: readonly Pending[]): Pending {
    const name = this.fresh();
    // V8 can do without an array that goes no further, but not one laid out for doubles. So this starts with objects.
    const made = `const ${name} = [${parts.map(() => "program").join(", ")}];`;
    const filled = parts.map((part, index) => `${name}[${index}] = ${part.name};`);
    return { code: [...parts.map((part) => part.code), made, ...filled].join(""), name };
  }

  /**
   * `body`, given the result of the callback named `fn`. On a second read, a `view` calls it again if what is at the
   * bottom has `changed`, and a stepping `map` if its own input has.
   */
  mapping(fn: string, body: Body, view = false): Body {
    return (element) => {
      const { name: input, again } = element;
      const { code, name } = this.after(element, `${fn}(${input})`);
      const differs = view ? "changed" : `!Object.is(was, ${input})`;
      const update = again && (() => `{ const was = ${input}; ${again()} if (${differs}) ${name} = ${fn}(${input}); }`);
      return body({ code, name, again: update });
    };
  }

  /** `body`, for the elements that pass the callback named `test`. `stepped` is as in `Reading`. */
  filtering(test: string, body: Body, stepped = ""): Body {
    return (element) => `${element.code}if (${test}(${element.name})) {${body(this.tested(element, stepped))}}`;
  }

  /** An element that a test has read. Where the default path steps, it is read again, and the test may have written it. */
  tested({ name, again }: Pending, stepped: string): Pending {
    return { code: stepped && `if (${stepped}) {${again?.() ?? this.refuse()}}`, name, again };
  }

  /** The statement by which the sink stops the loop. */
  stop(): string {
    this.mayStop = true;
    return "break stop;";
  }

  /** A block of code that is given the statement that leaves it. */
  block(code: (leave: string) => string): string {
    const label = this.fresh();
    this.mayStop = true;
    this.labels.push(label);
    const inside = code(`break ${label};`);
    this.labels.pop();
    return `${label}: {${inside}}`;
  }

  /** Accounts for one more loop, and says whether there is room for it. */
  addLoop(): boolean {
    if (++this.loops > MOST_LOOPS) this.refused = true;
    return !this.refused;
  }

  /**
   * The body of the function, whose `result` starts as `seed`. A whole pass ends with no store, as code after the loop
   * has not run when the engine first optimises it.
   */
  source(seed: unknown, loops: string): string {
    const start = `const program = ${this.pass(this)}; let result = ${this.pass(seed)}, fail, culprit, carried, exit, changed;`;
    const all = `all: { stop: {${loops} break all; } program.stopped = true; }`;
    return `${this.prelude} ${start} ${all} if (fail) fail(culprit); return result;`;
  }

  refuse(): string {
    this.refused = true;
    return "";
  }
}
