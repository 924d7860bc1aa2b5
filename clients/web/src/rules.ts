/** The reply of `GET /v1/prefilter`. */
export interface Rules {
  block_over: number;
  hide_from: number;
  /** In the order of the model's output. */
  classes: ClassScores[];
}

interface ClassScores {
  name: string;
  /** `scores[n]` is the score at a confidence of n per cent. */
  scores: number[];
  /** If there are any, the class counts only when one of these reaches its confidence too. */
  only_with: Record<string, number>;
}

export type Action = "block" | "upload_hidden" | "upload";

export function scoreOf(confidences: number[], rules: Rules): number {
  if (confidences.length !== rules.classes.length) {
    throw new Error(`The model has ${confidences.length} classes and the rules have ${rules.classes.length}.`);
  }
  // The server rounds a confidence to three places before it compares it with a threshold.
  const thousandths = new Map(rules.classes.map(({ name }, at) => [name, Math.round((confidences[at] ?? 0) * 1000)]));
  const of = (name: string) => thousandths.get(name) ?? 0;
  const counts = ({ only_with }: ClassScores) =>
    !Object.keys(only_with).length || Object.entries(only_with).some(([name, least]) => of(name) / 1000 >= least);
  return Math.max(0, ...rules.classes.filter(counts).map(({ name, scores }) => scores[Math.floor(of(name) / 10)] ?? 0));
}

export function actionFor(score: number, rules: Rules): Action {
  if (score > rules.block_over) return "block";
  return score >= rules.hide_from ? "upload_hidden" : "upload";
}
