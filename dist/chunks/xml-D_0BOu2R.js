export { t as readXml } from "./xml-C6tKZysa.js";
