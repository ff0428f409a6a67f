// One process, so that the page is built and Chromium is started only once.
import "./command.js";
import "./editor.js";
import "./examples.js";
import "./grid.js";
import "./links.js";
import "./running.js";
