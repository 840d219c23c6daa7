export { t as default } from "./cargo-BkqXug8R.js";
