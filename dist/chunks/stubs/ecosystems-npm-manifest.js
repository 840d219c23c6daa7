export { manifest_default as default } from "../core.js";
