export { runCheck, type CheckFlags } from '#core/checking/command.js';
