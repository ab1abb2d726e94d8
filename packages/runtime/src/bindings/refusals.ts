import { Source } from '../core/subscriptions.js';

/** The two-way links whose target has a value that their source has not taken. Few are at any time. */
export const refusedLinks: Source = /* @__PURE__ */ new Source();
