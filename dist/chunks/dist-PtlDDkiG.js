import { t as require_dist } from "./dist-DsrxkcyN.js";
export default require_dist();
export {};
