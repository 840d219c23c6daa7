export { w as planCommand, T as releaseCommand, E as resumeCommand } from "./core-C0nHDA_M.js";
