import { CommandTarget } from '../commands/command.js';
import { EventCommandTarget } from '../commands/events.js';
import { ParameterTarget } from '../commands/invoker.js';
import { CheckedTarget, SelectedValueTarget } from '../forms/checks.js';
import { ChoiceValueTarget } from '../forms/choices.js';
import { FocusField } from '../forms/focus-field.js';
import { MemberField, PropertyField } from '../forms/member-fields.js';
import { EditableField, NativeField, OpenField } from '../forms/native-fields.js';
import { SelectTarget } from '../forms/select.js';
import { TextField, ValueAsField } from '../forms/text-field.js';
import { ValidityTarget } from '../forms/validity.js';
import type { Directive } from '../markup/directive.js';
import type { TargetKind } from '../markup/table.js';
import {
  AttributeTarget,
  ClassesTarget,
  ClassTarget,
  StyleTarget,
  TextTarget,
  UndisplayedTarget,
} from '../targets/attributes.js';
import { DisabledTarget } from '../targets/disabled.js';
import type { Target } from '../targets/target.js';
import { Condition } from '../templates/condition.js';
import { List } from '../templates/list.js';

/** The class for each kind in the table of targets. */
export const TARGET_CLASSES: Record<TargetKind, new (element: never, directive: Directive) => Target> = {
  property: PropertyField,
  attribute: AttributeTarget,
  classes: ClassesTarget,
  class: ClassTarget,
  style: StyleTarget,
  event: EventCommandTarget,
  disabled: DisabledTarget,
  member: MemberField,
  command: CommandTarget,
  parameter: ParameterTarget,
  focus: FocusField,
  each: List,
  if: Condition,
  validity: ValidityTarget,
  select: SelectTarget,
  choice: ChoiceValueTarget,
  checked: CheckedTarget,
  selectedValue: SelectedValueTarget,
  valueAs: ValueAsField,
  field: TextField,
  editable: EditableField,
  text: TextTarget,
  open: OpenField,
  undisplayed: UndisplayedTarget,
  native: NativeField,
};
