import type { Answer, Language, Question } from "../language/protocol.js";

const worker = new Worker("language.js", { type: "module" });
const waiting = new Map<number, (answer: Answer) => void>();
let lastId = 0;

worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => {
  waiting.get(data.id)?.(data);
  waiting.delete(data.id);
});

const broken = new Promise<never>((_, reject) =>
  worker.addEventListener("error", () => reject(new Error("TypeScript did not load. Reload the page."))),
);

/** Asks TypeScript, which has a thread of its own so that typing never waits for it. */
export async function ask<Method extends keyof Language>(
  method: Method,
  ...args: Parameters<Language[Method]>
): Promise<ReturnType<Language[Method]>> {
  const id = ++lastId;
  worker.postMessage({ id, method, args } satisfies Question);
  const answer = await Promise.race([broken, new Promise<Answer>((resolve) => waiting.set(id, resolve))]);
  if ("error" in answer) throw new Error(answer.error);
  // A message between threads has no type. The worker answers with the result of this very method.
  return answer.result as ReturnType<Language[Method]>;
}
