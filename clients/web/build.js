// Makes dist/ self-contained, so that it works from a static folder as well as through a bundler.
import { copyFile } from "node:fs/promises";
import { build } from "esbuild";

const runtime = "ort-wasm-simd-threaded.wasm";
await copyFile(`node_modules/onnxruntime-web/dist/${runtime}`, `dist/${runtime}`);
await build({ entryPoints: ["src/index.ts", "src/worker.ts"], outdir: "dist", bundle: true, format: "esm" });
