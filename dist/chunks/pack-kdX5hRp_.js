export { n as withRangesResolved } from "./pack-jTnqbb2-.js";
