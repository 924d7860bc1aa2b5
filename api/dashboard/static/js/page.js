// What every page does. Each module listens on the document, so it also serves content that arrives later.

import "./bulk.js";
import "./controls.js";
import "./forms.js";
import "./keys.js";
import "./live.js";
import "./selection.js";
import "./times.js";
