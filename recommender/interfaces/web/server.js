// Calls the server. All addresses are relative, so the page works under any prefix.

import { el } from "./dom.js";
import { fieldLabel, setup } from "./setup.js";

async function call(path, query, options) {
  const response = await fetch(`${path}?${new URLSearchParams(query)}`, options).catch(() => null);
  if (response?.ok) return response;
  const fault = (await response?.json().catch(() => null))?.detail?.[0];
  if (!fault?.msg) throw new Error(setup.texts.unreachable ?? "The server did not answer.");
  // The message names the field as a program would; a visitor knows it by its label.
  const label = setup.fields ? fieldLabel(fault.field) : fault.field;
  throw new Error(fault.msg.replace(`${fault.field}: `, () => `${label}: `));
}

export async function loadSetup(preferences) {
  const query = Object.entries(preferences).filter(([, value]) => value);
  return (await call("page/setup", query)).json();
}

/** `body` is a form with files, or anything else as JSON. */
export function post(path, body, query = {}) {
  const content =
    body instanceof FormData
      ? { body }
      : { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const wording = { lang: setup.lang, units: setup.units };
  return call(path, { ...wording, ...query }, { method: "POST", ...content });
}

export async function download(name, path, body, query) {
  const address = URL.createObjectURL(await (await post(path, body, query)).blob());
  el("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
