// The result of the wizard: the ranking, or what would give a result.

import { button, el, heading, select } from "./dom.js";
import { backButton } from "./question.js";
import { bearingReport, disclosure, downloadButton, remedyList, report } from "./reports.js";
import { count, setup, text } from "./setup.js";
import { withChange } from "./state.js";

const MORE_ROWS = 10;

export function rankingView(context) {
  const { state, step, go } = context;
  const top = state.top ? Number(state.top) : undefined;
  const body = { application: state.answers, rank: state.rank, top };
  const save = downloadButton(text("download"), "bearings.html", "v1/select", body, {
    format: "html",
  });
  return [
    step.remaining ? passing(context) : nothingPasses(context),
    disclosure({ class: "whole" }, text("ranking.report"), () => report("v1/select", body)),
    el(
      "div",
      { class: "actions" },
      button(text("tab.why"), () => go({ view: "why" })),
      save,
      backButton(state, go),
    ),
  ];
}

function passing({ state, step, go }) {
  const { rows, rank, considered, has_more } = step.ranking;
  const change = (event) => go({ rank: event.target.value });
  const order = select({ id: "rank", change }, Object.entries(setup.ranks), rank);
  const counts = { passing: count(step.remaining), considered: count(considered) };
  async function more() {
    const shown = rows.filter((row) => row.place).length;
    await go({ top: String(shown + MORE_ROWS) });
    document.querySelectorAll(".ranking summary")[shown]?.focus();
  }
  return [
    el(
      "div",
      { class: "title-row" },
      heading(text("ranking.heading")),
      el("label", { class: "inline" }, text("ranking.order"), order),
    ),
    el("p", { class: "lead" }, text("ranking.summary", counts)),
    el("ol", { class: "ranking" }, rows.map((row) => el("li", {}, bearing(row, state.answers)))),
    has_more && button(text("ranking.more"), more, { class: "quiet" }),
  ];
}

function bearing(row, answers) {
  const figure = ([key, value]) =>
    el("span", { class: key }, el("small", {}, text(`ranking.${key}`)), value);
  const summary = [
    el("span", { class: "place" }, row.place ?? "·"),
    el(
      "span",
      { class: "identity" },
      el("strong", {}, row.quantity > 1 && `${row.quantity} × `, row.name),
      row.lightest && el("span", { class: "badge lightest" }, text("ranking.lightest")),
      row.verdict !== "pass" && el("span", { class: "badge" }, text(`ranking.${row.verdict}`)),
      el("small", {}, row.kind.join(", ")),
    ),
    el("span", { class: "figures" }, Object.entries(row.figures).map(figure)),
  ];
  const application = { ...answers, arrangement: row.arrangement };
  const body = { designation: row.designation, application };
  return disclosure({}, summary, () => bearingReport(body));
}

function nothingPasses({ state, step, go }) {
  const { relaxations } = step.ranking;
  const apply = ({ change }) =>
    go({ answers: withChange(state.answers, change, setup.conditions), finish: "1" });
  return [
    heading(text("ranking.nothing")),
    el("p", { class: "notice" }, step.conflict),
    relaxations.length > 0 && [
      el("h3", {}, text("ranking.relaxations")),
      remedyList(relaxations, text("ranking.apply"), apply),
    ],
  ];
}
