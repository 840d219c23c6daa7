export { t as readXml } from "./xml-BCNvu0Vx.js";
