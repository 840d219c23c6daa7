export { t as PYTHON_RANGES, n as pythonLinks } from "./python-DLvUbcRp.js";
