import type { ReaderSource } from "../../../types/async/host.js";
import { unsafeCast } from "../../core/cast.js";
import { describe, typeError } from "../../core/errors.js";
import { mustWait } from "../core/breathe.js";
import { builtin } from "../core/host.js";
import { ignore, promised } from "../core/pass.js";
import { END, type NoElement, type Plan, unknownLength, WAIT } from "../core/plan.js";

interface NodeStream {
  readonly _readableState: unknown;
  readonly readableFlowing: boolean | null;
  on(event: string, listener: (error: unknown) => void): unknown;
  once(event: string, listener: () => void): unknown;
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
    async return(reason: unknown) {
      const cancelling = reader.cancel?.(reason);
      reader.releaseLock?.();
      await cancelling;
      return { done: true, value: undefined };
    },
  };
}

/**
 * Until it is read, a Node stream must not flow, as a child's output does when it exits. Its own iterator stops that
 * with the same listener. `pause` would not do: standard input stops a read that starts just after it.
 */
function hold(stream: NodeStream): void {
  const stop = (): unknown => stream.on("readable", ignore);
  if (stream.readableFlowing) stop();
  else stream.once("resume", stop);
}

/** Closes a Node stream as its iterator does, which leaves a request's socket open for the reply. */
function destroy(stream: NodeStream): void {
  const module = builtin<{ destroy?(stream: NodeStream): void }>("stream");
  if (module?.destroy) module.destroy(stream);
  else stream.destroy();
}

/** A single pass over an async iterable, a Node stream or a web stream. */
export function fromStream<T>(name: string, stream: Stream<T>): Plan<T> {
  // It is reading already, and only its iterator keeps the lines, and the news that they have ended.
  if (isReadline(stream)) {
    if (stream.closed) throw typeError(name, "readline has closed; use lines");
    stream = iteratorOf<T>(stream);
  }
  const node = stream._readableState && stream.on && stream.destroy ? unsafeCast<NodeStream>(stream) : undefined;
  if (node) hold(node);
  /** An error between two reads must not end the process, nor be lost if the stream's iterator overlooks it. */
  let emitted: [error: unknown] | undefined;
  if (stream.pipe) stream.on?.("error", (error) => (emitted ??= [error]));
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
          if (result.done && emitted && !node) throw emitted[0];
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
        if (node && (waiting || !iterator)) return destroy(node);
        if (stream.next ?? stream.getReader) iterator ??= iteratorOf(stream);
        const closing = stream.getReader ? iterator?.return?.(pass.root.reason) : iterator?.return?.();
        // A generator puts `return` behind a `next`, which may never settle.
        return waiting ? void Promise.resolve(closing).catch(ignore) : closing;
      });

      return () => {
        if (failure) throw failure[0];
        const element = held;
        if (element !== WAIT) {
          if (element !== END) held = WAIT;
        } else if (!waiting && !mustWait(pass)) {
          waiting = true;
          promised(next).then(fulfil, reject);
        }
        return element;
      };
    },
  };
}
