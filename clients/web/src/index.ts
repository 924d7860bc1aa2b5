import { framesOf } from "./frames.js";
import { type Action, type Rules, actionFor, scoreOf } from "./rules.js";
import type { Job, Reply } from "./worker.js";

export type { Action, Rules };

export interface Options {
  /** Where you serve the file from `reelgate models export`. */
  modelUrl: string | URL;
  /** Where your backend passes on `GET /v1/prefilter`. It is fetched for each file, so a new policy applies at once. */
  rulesUrl: string | URL;
}

export interface CheckOptions {
  /** Ends the check early, with the result so far. `AbortSignal.timeout(5000)` gives it a time limit. */
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

export interface Result {
  action: Action;
  /** Send it with the item. It is absent if no frame was scored. */
  client_nsfw_score?: number;
  frames: number;
  /** Why the file was not checked to its end. The server still scans all of it. */
  error?: string;
}

/** Keep one: it loads the model when it is made, and holds it until `close`. */
export class Prefilter {
  readonly #modelUrl: string;
  readonly #rulesUrl: string | URL;
  #worker?: Worker;
  #queue: Promise<unknown> = Promise.resolve();
  #failJob?: (error: Error) => void;
  #closed = false;

  constructor({ modelUrl, rulesUrl }: Options) {
    this.#modelUrl = new URL(modelUrl, document.baseURI).href;
    this.#rulesUrl = rulesUrl;
    // If this fails, `check` tries again and reports the cause.
    this.#run().catch(() => {});
  }

  /** Never rejects: a file that cannot be checked here is left to the server. */
  async check(file: Blob, { signal, onProgress }: CheckOptions = {}): Promise<Result> {
    let result: Result = { action: "upload", frames: 0 };
    const scoreFrames = async () => {
      const response = await fetch(this.#rulesUrl, { signal });
      if (!response.ok) throw new Error(`The rules could not be fetched: HTTP ${response.status}.`);
      const rules: Rules = await response.json();
      for await (const { picture, progress } of framesOf(file)) {
        const score = Math.max(scoreOf(await this.#run(picture), rules), result.client_nsfw_score ?? 0);
        result = { action: actionFor(score, rules), client_nsfw_score: score, frames: result.frames + 1 };
        if (signal?.aborted) break;
        onProgress?.(progress);
        if (result.action === "block") break;
      }
    };
    const aborted = new Promise((_, reject) => signal?.addEventListener("abort", () => reject(signal.reason)));
    try {
      await Promise.race([scoreFrames(), aborted]);
      return result;
    } catch (error) {
      return { ...result, error: error instanceof Error ? error.message : String(error) };
    }
  }

  close(): void {
    this.#closed = true;
    this.#stop("The pre-filter is closed.");
  }

  #stop(cause: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#failJob?.(new Error(cause));
  }

  /** One job at a time, as a session cannot run two. After a failure the next job gets a new worker. */
  #run(picture?: ImageBitmap): Promise<number[]> {
    const send = () =>
      new Promise<number[]>((resolve, reject) => {
        if (this.#closed) throw new Error("The pre-filter is closed.");
        const worker = (this.#worker ??= new Worker(new URL("./worker.js", import.meta.url), { type: "module" }));
        this.#failJob = reject;
        worker.onerror = () => this.#stop("The pre-filter's worker could not run.");
        worker.onmessage = ({ data }: MessageEvent<Reply>) =>
          "error" in data ? this.#stop(data.error) : resolve(data.confidences);
        worker.postMessage({ modelUrl: this.#modelUrl, picture } satisfies Job, picture ? [picture] : []);
      });
    const job = this.#queue.then(send, send);
    this.#queue = job;
    return job;
  }
}
