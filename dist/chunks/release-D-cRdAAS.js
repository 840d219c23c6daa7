export { w as planCommand, T as releaseCommand, E as resumeCommand } from "./core-Df9h4zkj.js";
