// `npm run create -- FOLDER`. npm runs a script in the repository's root, but the folder counts from where it was typed.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'create');
await import('../packages/cli/bin/bindable-props.js');
