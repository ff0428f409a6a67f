import type { ReaderSource } from "../../../types/async/host.js";
import { unsafeCast } from "../../core/cast.js";
import { describe, typeError } from "../../core/errors.js";
import { ignore, promised } from "../core/pass.js";
import { END, type NoElement, type Plan, unknownLength, WAIT } from "../core/plan.js";

interface NodeStream {
  on(event: string, listener: () => void): unknown;
  pause(): unknown;
  destroy(): unknown;
}

/** Every member by which a stream is recognised. */
export type Stream<T> = Partial<
  AsyncIterable<T> & AsyncIterator<T> & ReaderSource<T> & NodeStream & { pipe: unknown; closed: unknown }
>;

export function isStream<T>(value: unknown): value is Stream<T> {
  const stream = unsafeCast<Stream<T> | undefined>(value);
  return typeof (stream?.getReader ?? stream?.[Symbol.asyncIterator]) === "function";
}

/** Whether this is an interface from `node:readline`. */
export function isReadline(value: unknown): boolean {
  return isStream(value) && "getPrompt" in value;
}

/** A reader is used even where the stream is iterable, since only a reader can cancel a read that is waiting. */
function iteratorOf<T>(stream: Stream<T>): AsyncIterator<T> {
  const reader = stream.getReader?.();
  if (!reader) return unsafeCast<AsyncIterable<T>>(stream)[Symbol.asyncIterator]();
  return {
    async next() {
      let result;
      try {
        return unsafeCast((result = await reader.read()));
      } finally {
        if (!result || result.done) reader.releaseLock?.();
      }
    },
    async return() {
      const cancelling = reader.cancel?.();
      reader.releaseLock?.();
      await cancelling;
      return { done: true, value: undefined };
    },
  };
}

/** Until it is read, a Node stream must neither flow, as a child's output does when it exits, nor crash the process. */
function hold(stream: NodeStream): void {
  stream.pause();
  stream.on("resume", () => stream.pause());
  // Its iterator reports the error.
  stream.on("error", ignore);
}

/** A single pass over an async iterable, a Node stream or a web stream. */
export function fromStream<T>(name: string, stream: Stream<T>): Plan<T> {
  // It is reading already, and only its iterator keeps the lines, and the news that they have ended.
  if (isReadline(stream)) {
    if (stream.closed) throw typeError(name, "readline has closed; use lines");
    stream = iteratorOf<T>(stream);
  }
  const node = stream.pipe && stream.on && stream.pause && stream.destroy ? unsafeCast<NodeStream>(stream) : undefined;
  if (node) hold(node);
  return {
    flags: 0,
    length: unknownLength,
    open(pass) {
      let iterator: AsyncIterator<T> | undefined;
      let held: T | NoElement = WAIT;
      let failure: [error: unknown] | undefined;
      let waiting = false;

      const next = (): Promise<IteratorResult<T>> => (iterator ??= iteratorOf(stream)).next();
      const reject = (error: unknown): void => {
        failure = [error];
        pass.notify();
      };
      const fulfil = (result: IteratorResult<T>): void => {
        try {
          if (Object(result) !== result) {
            throw typeError(name, `an iterator's next() must give an object, got ${describe(result)}`);
          }
          held = result.done ? END : result.value;
        } catch (error) {
          return reject(error);
        }
        waiting = false;
        pass.notify();
      };

      pass.onClose(() => {
        if (failure || held === END) return;
        // A Node stream's iterator closes it only from between two reads.
        if (node && (waiting || !iterator)) return void node.destroy();
        if (stream.next ?? stream.getReader) iterator ??= iteratorOf(stream);
        const closing = iterator?.return?.();
        // A generator puts `return` behind a `next`, which may never settle.
        return waiting ? void Promise.resolve(closing).catch(ignore) : closing;
      });

      return () => {
        if (failure) throw failure[0];
        const element = held;
        if (element !== WAIT) {
          if (element !== END) held = WAIT;
        } else if (!waiting && !pass.closed) {
          waiting = true;
          promised(next).then(fulfil, reject);
        }
        return element;
      };
    },
  };
}
