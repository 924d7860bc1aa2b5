// A preview of blurred zones, made the way that the server makes the viewers' copy, with its margins.

const LONGEST_SIDE = 960;
const coarse = document.createElement("canvas");

export function obscure(viewer, boxes, blur) {
  if (!viewer.ready) return;
  const { media } = viewer;
  const [wide, high] = [media.videoWidth ?? media.naturalWidth, media.videoHeight ?? media.naturalHeight];
  const scale = Math.min(1, LONGEST_SIDE / Math.max(wide, high));
  const canvas = Object.assign(viewer.frame.querySelector("canvas"), { width: wide * scale, height: high * scale });
  for (const box of boxes) {
    const share = viewer.timed ? blur.moving : blur.still;
    const margin = blur.box * Math.min(box.width * wide, box.height * high) + 1 + share * Math.max(wide, high);
    const [left, top] = [Math.max(0, box.x * wide - margin), Math.max(0, box.y * high - margin)];
    const width = Math.min(wide, (box.x + box.width) * wide + margin) - left;
    const height = Math.min(high, (box.y + box.height) * high + margin) - top;
    const cell = Math.max(width, height, 4 * blur.cells) / blur.cells;
    [coarse.width, coarse.height] = [width, height].map((side) => Math.max(1, Math.round(side / cell)));
    const small = Object.assign(coarse.getContext("2d"), { imageSmoothingQuality: "high", fillStyle: "grey" });
    small.fillRect(0, 0, coarse.width, coarse.height);
    small.drawImage(media, left, top, width, height, 0, 0, coarse.width, coarse.height);
    canvas.getContext("2d").drawImage(coarse, ...[left, top, width, height].map((length) => length * scale));
  }
}
