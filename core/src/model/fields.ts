/**
 * The member that the user edits in a form field of another library. As in HTML, that is `checked` if the field has
 * one, and otherwise `value`. A button has a `value` too, but it lists its events, and none of them tells of an edit.
 */
export function editedMemberOf(members: readonly string[], events: readonly string[]): string[] {
  const isEdited = !events.length || events.some((event) => /(^|-)(input|changed?)$/.test(event));
  return isEdited ? ['checked', 'value'].filter((name) => members.includes(name)).slice(0, 1) : [];
}
