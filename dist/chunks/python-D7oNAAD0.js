export { t as PYTHON_RANGES, n as pythonLinks } from "./python-DU2yFwoF.js";
