/**
 * A browser cannot define a custom element twice, so Vite reloads the page when a control's code is edited.
 * This carries what you had typed across that reload. The production build leaves it out.
 */
export function keepAcrossEdits<Model extends object>(key: string, model: Model, names: (keyof Model)[]): void {
  if (!import.meta.hot) return;
  Object.assign(model, JSON.parse(sessionStorage.getItem(key) ?? '{}'));
  sessionStorage.removeItem(key);
  import.meta.hot.on('vite:beforeFullReload', () => {
    sessionStorage.setItem(key, JSON.stringify(Object.fromEntries(names.map((name) => [name, model[name]]))));
  });
}
