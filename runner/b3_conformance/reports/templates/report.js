"use strict";
// Cases are drawn a page at a time, and their details only when opened, so the page stays quick
// however many fail. Everything goes in as text, never as markup.
const PAGE = 50;
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const say = data.words;
const filters = ["outcome", "circular", "clause", "search"].map(byId);
const UNSAFE = /[\0-\t\v-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
let matching = [];

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  const escaped = (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`;
  for (const child of children) {
    node.append(child instanceof Node ? child : String(child).replace(UNSAFE, escaped));
  }
  return node;
}

const lookUp = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);
const count = (number) => number.toLocaleString(document.documentElement.lang);

function written(value) {
  if (value === undefined || value === null) return "—";
  if (typeof value === "boolean") return value ? say.yes : say.no;
  if (Array.isArray(value)) return value.map(written).join("; ");
  if (typeof value === "object") {
    return Object.entries(value).map(([key, item]) => `${written(key)}: ${written(item)}`).join("; ");
  }
  const text = String(value).slice(0, 2000);
  if (!data.portuguese) return text;
  const date = /^(\d{4})-(\d\d)(?:-(\d\d))?(?:T(.*))?$/.exec(text);
  if (date) return [date[3], date[2], date[1]].filter(Boolean).join("/") + (date[4] ? ` ${date[4]}` : "");
  // As text, so that no decimal passes through a float.
  const number = /^(-?\d+)(?:\.(\d+))?$/.exec(text);
  if (number) return number[1].replace(/\B(?=(\d{3})+$)/g, ".") + (number[2] ? `,${number[2]}` : "");
  return lookUp(data.values, text) ?? text;
}

function label(field) {
  const words = lookUp(data.fields, field) ?? field.replace(/_pct$/, "").replaceAll("_", " ");
  return field.endsWith("_pct") ? `${words} (%)` : words;
}

const row = (className, head, ...cells) =>
  element("tr", className, element("th", "", head), ...cells.map((cell) => element("td", "", cell)));

const valueTable = (values) =>
  element("table", "", element("tbody", "",
    ...Object.entries(values).map(([field, value]) => row("", label(field), written(value)))));

const refusal = (reason) => `${say.refusal}: ${written(reason)}. ${lookUp(data.reasons, reason) ?? ""}`;

function withoutResult(reply) {
  const reason = reply.error?.data?.reason;
  if (reason) return refusal(reason);
  return reply.fault ?? reply.skipped ?? written(reply.error?.message);
}

function comparison({ id, expected, got = {}, outcome }) {
  const wrong = data.wrong[id] ?? [];
  const rows = Object.entries(expected.result ?? {}).map(([field, value]) => {
    const tolerance = expected.tolerance?.[field];
    const wanted = written(value) + (tolerance ? ` (${say.within} ${written(tolerance)})` : "");
    const differs = wrong.includes(field);
    const mark = differs ? `${data.marks.failed} ` : "";
    return row(differs ? "wrong" : "", mark + label(field), wanted, written(got.result?.[field]));
  });
  if (expected.refusal || got.error || got.fault) {
    const wanted = expected.refusal ? refusal(expected.refusal) : "—";
    const came = got.result ? written(got.result) : withoutResult(got);
    rows.push(row(outcome === "failed" ? "wrong" : "", say.outcome, wanted, came));
  }
  const head = element("tr", "", ...[say.field, say.expected, say.got].map((t) => element("th", "", t)));
  return element("table", "", element("thead", "", head), element("tbody", "", ...rows));
}

function caseDetails(item) {
  const body = element("div", "case");
  const add = (title, content, tag = "p") => {
    if (!content) return;
    body.append(element("h4", "", title), content instanceof Node ? content : element(tag, "", content));
  };
  add(say.clause, data.clauses[item.clause][0]);
  add(say.rule, data.clauses[item.clause][2]);
  add(say.diagnosis, data.diagnoses[item.diagnosis]);
  add(say.waiver, item.waiver);
  add(`${say.inputs} (${item.method})`, item.params && valueTable(item.params));
  add(say.outcome, item.expected && comparison(item));
  add(say.cause, !data.wrong[item.id]?.length && item.message);
  add(say.examples, item.examples && count(item.examples));
  for (const { method, params, reply } of item.counterexample ?? []) {
    add(`${say.counterexample} (${method})`, valueTable(params));
    add(say.got, reply.result ? valueTable(reply.result) : withoutResult(reply));
  }
  const steps = item.explanation?.map((line) => element("li", "", line));
  add(say.working, steps ? element("ol", "", ...steps) : item.working?.join("\n"), "pre");
  add(say.stderr, item.got?.stderr?.join("\n"), "pre");
  add(say.reading, Object.entries(item.assumes ?? {}).map((pair) => pair.join("=")).join(", "));
  add(say.catches, item.catches);
  add(say.source, say[item.source]);
  add(say.file, item.file && `${item.file}:${item.line}`, "pre");
  add(say.scenario, item.scenario, "pre");
  add(say.rerun, data.reruns[item.id], "pre");
  return body;
}

function caseEntry(item) {
  const entry = element("details", "", element("summary", "",
    element("span", `status ${item.outcome}`, `${data.marks[item.outcome]} ${say[item.outcome]}`),
    element("code", "", item.id), element("span", "", item.title)));
  entry.addEventListener("toggle", () => entry.append(caseDetails(item)), { once: true });
  return entry;
}

function showMore() {
  const list = byId("list");
  list.append(...matching.slice(list.children.length, list.children.length + PAGE).map(caseEntry));
  const shown = list.children.length;
  byId("more").hidden = shown === matching.length;
  byId("count").textContent =
    say.showing.replace("{shown}", count(shown)).replace("{count}", count(matching.length));
}

const needsAttention = (item) => item.outcome !== "passed" && item.outcome !== "other-reading";

function searchText(item) {
  const parts = [item.id, item.clause, data.clauses[item.clause][0], item.title, item.method,
    item.message, data.diagnoses[item.diagnosis], JSON.stringify(item.params), written(item.params)];
  return (item.text ??= bare(parts.join(" ")));
}

// So that a clause is found however its citation is accented or punctuated.
const bare = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]|,(?= )/g, "").toLowerCase();

function applyFilters() {
  const [outcome, circular, clause, search] = filters.map((filter) => filter.value.trim());
  matching = data.cases.filter((item) =>
    (!outcome || (outcome === "attention" ? needsAttention(item) : item.outcome === outcome)) &&
    (!circular || data.clauses[item.clause][1] === circular) &&
    (!clause || item.clause === clause) &&
    (!search || searchText(item).includes(bare(search))));
  matching.sort((a, b) => needsAttention(b) - needsAttention(a));
  byId("list").replaceChildren();
  showMore();
}

function setFilters(values) {
  for (const filter of filters) filter.value = values[filter.id] ?? "";
  applyFilters();
}

// One tab stop for each annex; the arrow keys move among its clauses.
for (const annex of document.querySelectorAll(".cells")) {
  const cells = [...annex.querySelectorAll("button")];
  cells.forEach((cell, index) => {
    cell.tabIndex = index ? -1 : 0;
    cell.addEventListener("click", () => {
      setFilters({ clause: cell.dataset.clause });
      byId("cases-heading").focus();
      byId("cases").scrollIntoView();
    });
    cell.addEventListener("keydown", (event) => {
      const moves = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: cells.length - 1 };
      const next = cells[moves[event.key]];
      if (!next) return;
      event.preventDefault();
      [cell.tabIndex, next.tabIndex] = [-1, 0];
      next.focus();
    });
  });
}
for (const filter of filters) filter.addEventListener("input", applyFilters);
byId("clear").addEventListener("click", () => setFilters({}));
byId("more").addEventListener("click", showMore);
setFilters({ outcome: data.cases.some(needsAttention) ? "attention" : "" });
