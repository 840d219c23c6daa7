export { t as readXml } from "./xml-Cl1bXNNc.js";
