export { t as PYTHON, n as assigned, r as attributeVersion, a as default, i as moduleVersion, o as readPython } from "./python-module-8j_9TDsr.js";
