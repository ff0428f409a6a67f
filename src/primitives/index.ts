export { capabilitiesOf } from "./capabilities-of.js";
