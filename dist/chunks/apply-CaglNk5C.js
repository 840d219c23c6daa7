export { t as apply, n as catchUp, r as undo } from "./apply-WsMzTYp-.js";
