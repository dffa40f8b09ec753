/** Node with no page, in which Svelte is compiled as for a browser: so the model's effects run. */
export default { name: 'model', viteEnvironment: 'client', setup: () => ({ teardown() {} }) };
