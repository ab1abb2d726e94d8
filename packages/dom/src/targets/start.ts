import type { Markup } from '../markup/markup.js';
import type { Region } from './attachments.js';

/** Where a path begins: at `origin`, or with `readsContext` at the context of that. */
export interface Start {
  /** The markup without the `$parent`s that have led there. */
  readonly markup: Markup;
  readonly origin: unknown;
  readonly readsContext: boolean;
}

export function startOf(markup: Markup, region: Region): Start {
  while (markup.outer && region.row) [markup, region] = [markup.outer, region.row.around];
  const { row } = region;
  if (row && markup.path === '$index') return { markup, origin: row.numbered(), readsContext: false };
  // A row that keeps its item needs no object to hold its context.
  const origin = row === region && !row.isKeyed ? row.item : region.templateSource;
  if (origin != null) return { markup, origin, readsContext: false };
  return { markup, origin: row === region ? row.scope : region.parent, readsContext: true };
}
