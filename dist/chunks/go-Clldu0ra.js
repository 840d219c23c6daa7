export { t as default, n as moduleIn } from "./go-BD2rL8X6.js";
