import { bind } from '@bindable-props/dom';
import { restore, watch } from '@bindable-props/runtime';
import 'todomvc-app-css/index.css';
import { Todo, TodoList } from './todos.js';

const KEY = 'todos-bindable-props';
const ROUTES = ['active', 'completed'] as const;
const list = new TodoList();
const followRoute = (): string => (list.filter = ROUTES.find((name) => location.hash.endsWith(`/${name}`)) ?? 'all');

try {
  restore(list.todos, JSON.parse(localStorage.getItem(KEY) ?? '[]'), Todo);
} catch (error) {
  console.warn(`${KEY} is not a list of todos. The next change replaces it.`, error);
}
watch(
  () => JSON.stringify(list.todos),
  (json) => localStorage.setItem(KEY, json),
);
addEventListener('hashchange', followRoute);
followRoute();
bind(document.body, list);
