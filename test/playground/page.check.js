// One process, so that the page is built and the browser is started only once.
import "./advice.js";
import "./command.js";
import "./editor.js";
import "./examples.js";
import "./grid.js";
import "./links.js";
import "./phone.js";
import "./running.js";
