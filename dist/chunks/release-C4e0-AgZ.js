export { w as planCommand, T as releaseCommand, E as resumeCommand } from "./core-DuyjVpn9.js";
