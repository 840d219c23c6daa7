import { t as require_dist } from "./dist-DJPkOe7c.js";
export default require_dist();
export {};
