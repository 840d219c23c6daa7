import { t as require_dist } from "./dist-BLj3uNb1.js";
export default require_dist();
export {};
