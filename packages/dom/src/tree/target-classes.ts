import { CommandTarget } from '../commands/command.js';
import { EventCommandTarget } from '../commands/events.js';
import { ParameterTarget } from '../commands/invoker.js';
import { DEV } from '../core/dev.js';
import { CheckedTarget, SelectedValueTarget } from '../forms/checks.js';
import { ChoiceValueTarget } from '../forms/choices.js';
import { EditedTarget } from '../forms/edited.js';
import { FocusField } from '../forms/focus-field.js';
import { MemberField, PropertyField } from '../forms/member-fields.js';
import { EditableField, NativeField, OpenField } from '../forms/native-fields.js';
import { ModalField, PopoverField } from '../forms/overlays.js';
import { SelectTarget } from '../forms/select.js';
import { TextField, ValueAsField } from '../forms/text-field.js';
import { MessageTarget, ValidTarget } from '../forms/valid.js';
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
import { Target } from '../targets/target.js';
import { Condition } from '../templates/condition.js';
import { ContentTarget } from '../templates/content.js';
import { List } from '../templates/list.js';

/** `bind:item` outside a control's template. */
class StraySlot extends Target {
  write(): void {
    throw this.toError('unknown-target', DEV && "bind:item belongs in a control's template. In a page, use bind:each.");
  }
}

// The quotes let the production build shorten members that have the name of a kind.
// prettier-ignore
/** The class for each kind in the table of targets. */
export const TARGET_CLASSES: Readonly<Record<TargetKind, new (element: never, directive: Directive) => Target>> = {
  'property': PropertyField,
  'attribute': AttributeTarget,
  'classes': ClassesTarget,
  'class': ClassTarget,
  'style': StyleTarget,
  'event': EventCommandTarget,
  'disabled': DisabledTarget,
  'member': MemberField,
  'command': CommandTarget,
  'parameter': ParameterTarget,
  'focus': FocusField,
  'each': List,
  'if': Condition,
  'item': StraySlot,
  'content': ContentTarget,
  'validity': ValidityTarget,
  'valid': ValidTarget,
  'edited': EditedTarget,
  'validationMessage': MessageTarget,
  'select': SelectTarget,
  'choice': ChoiceValueTarget,
  'checked': CheckedTarget,
  'selectedValue': SelectedValueTarget,
  'valueAs': ValueAsField,
  'field': TextField,
  'editable': EditableField,
  'text': TextTarget,
  'open': OpenField,
  'modal': ModalField,
  'popover': PopoverField,
  'undisplayed': UndisplayedTarget,
  'native': NativeField,
};
