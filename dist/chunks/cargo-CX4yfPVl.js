export { t as default } from "./cargo-_fm4oqry.js";
