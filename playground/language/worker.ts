import { explain, hover, problems, suggest } from "./assist.js";
import { compile } from "./compile.js";
import { importFor } from "./imports.js";
import type { Answer, Language, Question } from "./protocol.js";
import { stages } from "./stages.js";

const language: Language = { problems, hover, suggest, explain, importFor, stages, compile };
const answer = (message: Answer): void => postMessage(message);

addEventListener("message", ({ data: { id, method, args } }: MessageEvent<Question>) => {
  try {
    answer({ id, result: Reflect.apply(language[method], undefined, args) });
  } catch (error) {
    answer({ id, error: error instanceof Error ? error.message : String(error) });
  }
});
