export { n as withRangesResolved } from "./pack-Di_9fZnn.js";
