// A collection's events may have to wait for one another. Whoever keeps a record of its edits must hear of each at once.

/** The member of each observable collection that has the two lists below. */
export const EDITS: unique symbol = /* @__PURE__ */ Symbol();

/** Its followers are woken just before an edit. */
export const BEFORE_EDIT = 0;
/** Its followers are woken just after one: by a list with the `CollectionChange`, by a map or a set with a `KeyedEdit`. */
export const AFTER_EDIT = 1;

/** The one key whose entry has come, gone or changed. It has no index, since finding that takes long in a large map. */
export type KeyedEdit = readonly [key: unknown] | 'all';
