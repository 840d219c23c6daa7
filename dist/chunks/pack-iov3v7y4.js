export { n as withRangesResolved } from "./pack-BJ_As-XB.js";
