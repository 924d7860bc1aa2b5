// Runs the model, off the main thread.
import { InferenceSession, Tensor, env } from "onnxruntime-web/wasm";

export interface Job {
  modelUrl: string;
  /** With no picture, the job only loads the model. */
  picture?: ImageBitmap;
}

export type Reply = { confidences: number[] } | { error: string };

/** A larger picture is halved first: the model's input would otherwise take hundreds of megabytes. */
const LONGEST_SIDE = 1280;

// More threads would need the page to be cross-origin isolated.
env.wasm.numThreads = 1;
env.wasm.wasmPaths = { wasm: new URL("./ort-wasm-simd-threaded.wasm", import.meta.url) };

let session: InferenceSession | undefined;

function drawn(source: ImageBitmap | OffscreenCanvas, scale: number, background?: string) {
  const canvas = new OffscreenCanvas(Math.ceil(source.width * scale), Math.ceil(source.height * scale));
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The picture is too large for a canvas.");
  if (background) {
    context.fillStyle = background;
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
  context.drawImage(source, 0, 0, canvas.width, canvas.height);
  return context;
}

/** The picture itself or, if any of it is transparent, the picture on white and on black, as on the server. */
function views(picture: ImageBitmap): ImageData[] {
  let small: ImageBitmap | OffscreenCanvas = picture;
  while (Math.max(small.width, small.height) > LONGEST_SIDE) small = drawn(small, 0.5).canvas;
  const on = (background?: string) => drawn(small, 1, background).getImageData(0, 0, small.width, small.height);
  const plain = on();
  for (let alpha = 3; alpha < plain.data.length; alpha += 4) {
    if (plain.data[alpha] !== 255) return [on("white"), on("black")];
  }
  return [plain];
}

async function run({ modelUrl, picture }: Job): Promise<number[]> {
  session ??= await InferenceSession.create(modelUrl);
  let highest: number[] = [];
  for (const { data, width, height } of picture ? views(picture) : []) {
    const pixels = new Tensor("uint8", new Uint8Array(data.buffer), [height, width, 4]);
    const { confidences } = await session.run({ pixels });
    highest = Array.from(confidences?.data as Float32Array, (value, index) => Math.max(value, highest[index] ?? 0));
  }
  return highest;
}

self.onmessage = async ({ data }: MessageEvent<Job>) => {
  const reply: Reply = await run(data).then(
    (confidences) => ({ confidences }),
    (error) => ({ error: String(error) }),
  );
  data.picture?.close();
  self.postMessage(reply);
};
