import { BindableObject, bindableProp, computedProp } from '@bindable-props/runtime';
import { ObservableCollection, relayCommand } from '@bindable-props/runtime';

export class Todo extends BindableObject {
  readonly id: string = Math.random().toString(36).slice(2);
  @bindableProp title: string = '';
  @bindableProp completed: boolean = false;
}

export class TodoList extends BindableObject {
  readonly todos: ObservableCollection<Todo> = new ObservableCollection();
  @bindableProp newTitle: string = '';
  @bindableProp filter: 'all' | 'active' | 'completed' = 'all';
  @bindableProp edited: Todo | null = null;
  @bindableProp draft: string = '';

  @computedProp get active(): Todo[] {
    return this.todos.filter((todo) => !todo.completed);
  }
  @computedProp get visible(): Todo[] {
    return this.todos.filter((todo) => this.filter !== (todo.completed ? 'active' : 'completed'));
  }
  @computedProp get itemsLeft(): string {
    return this.active.length === 1 ? 'item left' : 'items left';
  }
  @computedProp get allCompleted(): boolean {
    return this.todos.length > 0 && !this.active.length;
  }
  set allCompleted(completed: boolean) {
    for (const todo of this.todos) todo.completed = completed;
  }

  @relayCommand add(): void {
    if (this.newTitle.trim()) this.todos.push(Object.assign(new Todo(), { title: this.newTitle.trim() }));
    this.newTitle = '';
  }
  /** Without a todo, it ends the edit and keeps nothing of it. */
  @relayCommand edit(todo?: Todo): void {
    [this.draft, this.edited] = [todo?.title ?? '', todo ?? null];
  }
  @relayCommand save(): void {
    if (this.edited) this.edited.title = this.draft.trim();
    if (this.edited?.title === '') this.remove(this.edited);
    this.edited = null;
  }
  @relayCommand remove(todo: Todo): void {
    this.todos.remove(todo);
  }
  @relayCommand clear(): void {
    this.todos.replaceAll(this.active);
  }
}
