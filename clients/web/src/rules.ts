/** The reply of `GET /v1/prefilter`. */
export interface Rules {
  block_over: number;
  hide_from: number;
  /** In the order of the model's output. `scores[n]` is the score at a confidence of n per cent. */
  classes: { name: string; scores: number[] }[];
}

export type Action = "block" | "upload_hidden" | "upload";

export function scoreOf(confidences: number[], rules: Rules): number {
  if (confidences.length !== rules.classes.length) {
    throw new Error(`The model has ${confidences.length} classes and the rules have ${rules.classes.length}.`);
  }
  // The server rounds a confidence to three places before it compares it with a threshold.
  const percents = confidences.map((confidence) => Math.floor(Math.round(confidence * 1000) / 10));
  return Math.max(0, ...percents.map((percent, index) => rules.classes[index]?.scores[percent] ?? 0));
}

export function actionFor(score: number, rules: Rules): Action {
  if (score > rules.block_over) return "block";
  return score >= rules.hide_from ? "upload_hidden" : "upload";
}
