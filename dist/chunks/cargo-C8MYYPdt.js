export { t as default } from "./cargo-B3f0zPLM.js";
