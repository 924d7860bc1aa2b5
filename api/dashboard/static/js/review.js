// The pages about one item: its media, and on a case's page the decision.

import { keepClaim } from "./claim.js";
import { guideDecision } from "./decision.js";
import { Stage } from "./stage.js";
import { ZoneEditor } from "./zones.js";

const [root, decision, editor] = ["stage", "decision", "zone-editor"].map((id) => document.getElementById(id));
const stage = root && new Stage(root);
if (editor) new ZoneEditor(editor, stage);
if (decision?.dataset.claim) {
  keepClaim(decision, () => stage?.current.playing);
  guideDecision(decision);
}
