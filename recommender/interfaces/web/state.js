// The whole state lies in the address after the #, so links, reloads and Back all work.
// Answers go by the names of their fields: #radial_load=2+kN&bore=40+mm&temperature=null

const OPTIONS = ["view", "lang", "units", "ask", "finish", "rank", "top", "designation", "mounted"];
const LOAD_CASE = ["radial_load", "axial_load", "speed"];

export function readState(hash = location.hash) {
  const entries = [...new URLSearchParams(hash.slice(1))];
  const answers = entries.filter(([name]) => !OPTIONS.includes(name));
  return {
    ...Object.fromEntries(entries.filter(([name]) => OPTIONS.includes(name))),
    answers: Object.fromEntries(answers.map(([name, value]) => [name, decode(value)])),
  };
}

export function hashOf({ answers, ...options }) {
  const given = Object.entries(answers).map(([name, value]) => [name, encode(value)]);
  const chosen = Object.entries(options).filter(([, value]) => value);
  return `#${new URLSearchParams([...given, ...chosen])}`;
}

function decode(value) {
  // "20.000" is left for the server to read, which knows that it is ambiguous.
  if (/^-?\d+\.\d{3}$/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

function encode(value) {
  if (typeof value === "string" && decode(value) === value) return value;
  const json = JSON.stringify(value);
  return typeof value === "number" && decode(json) !== value ? `${json}0` : json;
}

export function without(answers, ...names) {
  return Object.fromEntries(Object.entries(answers).filter(([name]) => !names.includes(name)));
}

/** A duty cycle and a single load case replace each other. */
export function withAnswer(answers, name, value) {
  const replaced = name === "duty" ? LOAD_CASE : LOAD_CASE.includes(name) ? ["duty"] : [];
  return { ...(value === null ? answers : without(answers, ...replaced)), [name]: value };
}

/** Applies a remedy. It names a condition by itself, where the answers hold a list of them. */
export function withChange(answers, change, conditions) {
  const changed = { ...answers };
  for (const [name, value] of Object.entries(change ?? {})) {
    if (conditions.includes(name) && Array.isArray(changed.conditions)) {
      const others = changed.conditions.filter((condition) => condition !== name);
      changed.conditions = value ? [...others, name] : others;
      delete changed[name];
    } else {
      changed[name] = value;
    }
  }
  return changed;
}
