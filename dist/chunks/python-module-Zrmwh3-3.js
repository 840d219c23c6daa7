export { t as PYTHON, n as assigned, r as attributeVersion, a as default, i as moduleVersion, o as readPython } from "./python-module-DNU9N_vM.js";
