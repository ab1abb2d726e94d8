import {
  BindableObject,
  bindableProp,
  computedProp,
  ObservableCollection,
  relayCommand,
} from '@bindable-props/runtime';

export class Todo extends BindableObject {
  id: string | number = Math.random().toString(36).slice(2);
  @bindableProp title: string = '';
  @bindableProp completed: boolean = false;
  @bindableProp draft: string = '';
  @bindableProp isEditing: boolean = false;

  @relayCommand edit(): void {
    this.draft = this.title;
    this.isEditing = true;
  }
  @relayCommand cancel(): void {
    this.isEditing = false;
  }
}

export class TodoList extends BindableObject {
  readonly todos: ObservableCollection<Todo> = new ObservableCollection();
  @bindableProp newTitle: string = '';
  @bindableProp route: string = '';

  @computedProp get filter(): Record<'all' | 'active' | 'completed', boolean> {
    const [active, completed] = [this.route === 'active', this.route === 'completed'];
    return { active, completed, all: !active && !completed };
  }
  @computedProp get active(): Todo[] {
    return this.todos.filter((todo) => !todo.completed);
  }
  @computedProp get completed(): Todo[] {
    return this.todos.filter((todo) => todo.completed);
  }
  @computedProp get visible(): Iterable<Todo> {
    return this.filter.active ? this.active : this.filter.completed ? this.completed : this.todos;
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
  @relayCommand save(todo: Todo): void {
    if (!todo.isEditing) return;
    Object.assign(todo, { isEditing: false, title: todo.draft.trim() });
    if (!todo.title) this.remove(todo);
  }
  @relayCommand remove(todo: Todo): void {
    this.todos.remove(todo);
  }
  @relayCommand clear(): void {
    this.todos.replaceAll(this.active);
  }
}
