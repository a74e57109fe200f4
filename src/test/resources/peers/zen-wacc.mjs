// The banded WACC of data year 2023 in GoRules ZEN: node zen-wacc.mjs ROWS.csv OUT. It writes the rate for wind of each row.
import {readFileSync, writeFileSync} from "node:fs";
import {ZenEngine} from "@gorules/zen-engine";

// For each observation in the order of the columns: "upper limit:value" of each band, and the value above the last.
const parameters = Object.entries({
  equity: "3:2.5 4:3.5 5:4.5 6:5.5 :6.5",
  premium: "4.5:4.5 5.5:5 :5.5",
  beta: "0.25:0.2 0.35:0.3 0.45:0.4 0.55:0.5 0.65:0.6 0.75:0.7 0.85:0.8 :0.9",
  debt: "0.5:0.5 1:0.75 1.5:1.25 2:1.75 2.5:2.25 3:2.75 3.5:3.25 4:3.75 4.5:4.25 5:4.75 :5",
  spread: "62.5:50 87.5:75 112.5:100 137.5:125 162.5:150 187.5:175 212.5:200 237.5:225 262.5:250 :275",
});
const betaOffsets = {largeHydro: 0, smallHydro: 0, biomass: 0, geothermal: 0.1, pv: -0.15, alpinePv: 0, wind: 0.05};
const AT_ONCE = 500;

const graph = {nodes: [], edges: []};
function add(id, type, content, ...sources) {
  graph.nodes.push({id, name: id, type, content});
  graph.edges.push(...sources.map(sourceId => ({id: `${sourceId}-${id}`, sourceId, targetId: id})));
}

add("request", "inputNode", {});
for (const [name, bands] of parameters) {
  const rules = bands.split(" ").map(band => band.split(":"))
    .map(([limit, value]) => ({_id: value, observed: limit && `< ${limit}`, applied: value}));
  const columns = {inputs: [{id: "observed", name, field: name}], outputs: [{id: "applied", name, field: `${name}Applied`}]};
  add(name, "decisionTableNode", {hitPolicy: "first", rules, ...columns}, "request");
}
const expressions = Object.entries(betaOffsets).map(([key, offset]) => ({
  id: key,
  key,
  value: `(equityApplied + premiumApplied * (betaApplied + (${offset})) * 1.82 + debtApplied + spreadApplied / 100) / 2`,
}));
add("rates", "expressionNode", {expressions}, ...parameters.map(([name]) => name));
add("response", "outputNode", {}, "rates");

const decision = new ZenEngine().createDecision(graph);
const lines = readFileSync(process.argv[2], "utf8").trimEnd().split("\n");
const rates = [];
for (let next = 1; next < lines.length; next += AT_ONCE) {
  const pending = lines.slice(next, next + AT_ONCE).map(line => {
    const cells = line.split(",");
    return decision.evaluate(Object.fromEntries(parameters.map(([name], column) => [name, Number(cells[column + 1])])));
  });
  rates.push(...(await Promise.all(pending)).map(answer => answer.result.wind));
}
writeFileSync(process.argv[3], rates.join("\n"));
