export { planCommand, releaseCommand, resumeCommand } from "../core.js";
