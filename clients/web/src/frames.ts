// Decoding a file with the browser's own decoders.

export interface Frame {
  picture: ImageBitmap;
  /** The share of the file that is done after this frame. */
  progress: number;
}

const STALL_MS = 10_000;
const PRESENT_MS = 200;

/** A photo, or one frame for each second of a video. The bytes decide which, not the file's name or type. */
export async function* framesOf(file: Blob): AsyncGenerator<Frame> {
  const photo = await createImageBitmap(file).catch(() => undefined);
  if (photo) yield { picture: photo, progress: 1 };
  else yield* videoFrames(file);
}

async function* videoFrames(file: Blob): AsyncGenerator<Frame> {
  const video = Object.assign(document.createElement("video"), { muted: true, playsInline: true, preload: "auto" });
  const url = URL.createObjectURL(file);
  const seek = (second: number) => after(video, "seeked", () => (video.currentTime = second));
  try {
    await after(video, "loadedmetadata", () => (video.src = url));
    if (!video.videoWidth) throw new Error("The file has no picture that this browser can decode.");
    // A MediaRecorder file states no duration until it has been read to its end.
    if (!Number.isFinite(video.duration)) await seek(Number.MAX_SAFE_INTEGER);
    const { duration } = video;
    if (!(duration > 0 && Number.isFinite(duration))) throw new Error("The video's length is unknown.");
    for (let second = 0; second < duration; second++) {
      // On a busy device `seeked` can come while the video still gives the earlier frame.
      const presented = new Promise((resolve) => video.requestVideoFrameCallback?.(resolve));
      await seek(second);
      // A hidden page presents no frames, and a browser need not present the same frame twice.
      if (!document.hidden) await Promise.race([presented, new Promise((resolve) => setTimeout(resolve, PRESENT_MS))]);
      yield { picture: await createImageBitmap(video), progress: Math.min(1, (second + 1) / duration) };
    }
  } finally {
    video.removeAttribute("src");
    video.load();
    URL.revokeObjectURL(url);
  }
}

function after(video: HTMLVideoElement, event: "loadedmetadata" | "seeked", start: () => void): Promise<void> {
  let timer: number;
  return new Promise<void>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error("The browser's decoder stalled.")), STALL_MS);
    video[`on${event}`] = () => resolve();
    video.onerror = () => reject(new Error("This browser cannot decode the file."));
    start();
  }).finally(() => clearTimeout(timer));
}
