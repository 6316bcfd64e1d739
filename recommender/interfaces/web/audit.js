// Audits files that are dropped on the page or chosen.

import { announce, el, heading } from "./dom.js";
import { downloadButton, report, showIn } from "./reports.js";
import { setup, text } from "./setup.js";

const DOWNLOADS = ["html", "xlsx", "csv", "json"];

// Files cannot stand in the address, so they are kept here while the visitor looks elsewhere.
let files = [];
let usesAnswers = false;

export function auditView({ state }) {
  const result = el("div", { id: "audit-result", class: "result" });
  const run = () => files.length > 0 && showIn(result, () => audit(state.answers));
  function choose({ target }) {
    files = [...target.files];
    target.value = ""; // The same file may be chosen again once it is corrected.
    run();
  }
  function toggle({ target }) {
    usesAnswers = target.checked;
    run();
  }
  const picker = { id: "file", type: "file", class: "unseen", multiple: true, change: choose };
  const sharing = el("input", { type: "checkbox", checked: usesAnswers, change: toggle });
  run();
  return [
    heading(text("audit.heading")),
    el("p", { class: "lead" }, text("audit.intro")),
    el(
      "label",
      { class: "drop" },
      el("input", { ...picker, "data-focus": true }),
      el("strong", {}, text("audit.drop")),
      el("span", { class: "hint" }, text("audit.formats", setup.upload_limits)),
    ),
    Object.keys(state.answers).length > 0 &&
      el("label", { class: "inline" }, sharing, text("audit.use_answers")),
    result,
  ];
}

async function audit(answers) {
  if (files.reduce((sum, file) => sum + file.size, 0) > setup.upload_bytes) {
    throw new Error(text("audit.too_large", setup.upload_limits));
  }
  const form = new FormData();
  for (const file of files) form.append("file", file);
  if (usesAnswers) form.append("application", JSON.stringify(answers));
  const content = await report("v1/audit", form);
  announce(content.querySelector("p").textContent);
  const save = (format) =>
    downloadButton(format.toUpperCase(), `audit.${format}`, "v1/audit", form, { format });
  const label = text("audit.downloads");
  const group = { class: "actions", role: "group", "aria-label": label };
  return [el("div", group, el("span", {}, label), DOWNLOADS.map(save)), content];
}

/** The whole page takes a drop, since a near miss would make the browser open the file. */
export function watchDrops(showAudit) {
  const mark = (on) => document.body.classList.toggle("dragging", on);
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(true);
  });
  addEventListener("dragleave", () => mark(false));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(false);
    files = [...event.dataTransfer.files];
    showAudit();
  });
}
