// The work of examples/mandelbrot.ts. It is a module of its own because each worker thread loads it.
import { task } from "caprange/parallel";

export interface Picture {
  width: number;
  height: number;
  iterations: number;
}

/** After about how many steps the point escapes, or `undefined` if it stays. The fraction keeps colours smooth. */
function escapeTime(re: number, im: number, iterations: number): number | undefined {
  let [x, y] = [0, 0];
  for (let step = 0; step < iterations; step++) {
    const [xx, yy] = [x * x, y * y];
    if (xx + yy > 256) return step - Math.log2(Math.log2(xx + yy));
    y = 2 * x * y + im;
    x = xx - yy + re;
  }
  return undefined;
}

/** The red, green and blue of each pixel in one row. */
export const drawRow = task(import.meta.url, (row: number, { width, height, iterations }: Picture) => {
  const pixels = new Uint8Array(3 * width);
  const scale = 3.2 / width;
  for (let column = 0; column < width; column++) {
    const time = escapeTime((column - width / 2) * scale - 0.7, (row - height / 2) * scale, iterations);
    if (time === undefined) continue;
    for (let colour = 0; colour < 3; colour++) {
      pixels[3 * column + colour] = 127.5 * (1 - Math.cos(0.15 * time + 0.5 * colour));
    }
  }
  return pixels;
});
