// The texts and field declarations in the language and units in force, as the server gave them.

export const setup = { texts: {} };

export function text(key, params = {}) {
  return setup.texts[key].replace(/\{(\w+)\}/g, (_, name) => params[name]);
}

export const count = (number) => number.toLocaleString(setup.lang);

export const isField = (name) => Object.hasOwn(setup.fields, name);

export const fieldLabel = (name) => (isField(name) ? setup.fields[name].label : name);
