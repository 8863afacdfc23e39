// Builds the views, and keeps them on one chosen position.

import { Charts } from "./charts";
import { CUT, ERROR, along, count, measures, page, sides, sorted, surfaceErrors } from "./data";
import type { Measure } from "./data";
import { figure, key, make } from "./dom";
import { closeups, describe } from "./position";
import { Scale } from "./scale";
import { COLOURS, FAULT, REGIONS, UNFINISHED, View } from "./scene";

/** A fault if there is one, else a close-up at which the first measure gains much without being a freak. */
function opening(): number {
  const fault = page.targets.find((place) => sides.at(-1)!.state[place] > CUT);
  const values = measures[0]?.values;
  const gain = (place: number): number => (values ? values[0][place] - (values[1]?.[place] ?? 0) : 0) || 0;
  const ranked = closeups.map(({ closeup }) => closeup.place).sort((a, b) => gain(a) - gain(b));
  return fault ?? ranked[Math.floor(0.8 * ranked.length)] ?? 0;
}

function button(label: string, act: () => void): HTMLButtonElement {
  const element = make("button", "", label);
  element.addEventListener("click", act);
  return element;
}

function toggle(id: string, label: string, act: (isOn: boolean) => void): { box: HTMLInputElement; element: HTMLElement } {
  const box = Object.assign(make("input", ""), { type: "checkbox", id });
  box.addEventListener("change", () => act(box.checked));
  return { box, element: make("label", "", box, label) };
}

function colouring(view: View | undefined): HTMLElement {
  const legend = make("span", "");
  const path = toggle("path", "the path", (isOn) => view?.showPath(isOn));
  const choose = (chosen: Measure): void => {
    // The error is shown on the surface itself, which a dense path would hide.
    const isOnSurface = chosen.name === ERROR && sorted(surfaceErrors).length > 0;
    const scale = Scale.of(chosen, isOnSurface ? surfaceErrors : chosen.values);
    view?.paint(chosen, scale);
    path.box.checked = !isOnSurface;
    view?.showPath(path.box.checked);
    const regions = page.shapes[0].regions ? REGIONS.map(([colour, name]) => key(colour, name)) : [];
    const ofSurface = isOnSurface ? [key(COLOURS[page.shapes[0].role], "not finished here")] : regions;
    legend.replaceChildren(scale.legend(chosen.unit), ...ofSurface);
    buttons.forEach((other, index) => other.setAttribute("aria-pressed", String(measures[index] === chosen)));
  };
  const buttons = measures.map((measure) => button(measure.name, () => choose(measure)));
  const first = measures.find((measure) => measure.name === ERROR) ?? measures.at(0);
  if (first) choose(first);
  const switches = [path, toggle("others", "rapids and other moves", (isOn) => view?.showOthers(isOn))];
  if (page.shapes[0].role === "part") switches.push(toggle("stock", "the cut stock", (isOn) => view?.showStock(isOn)));
  if (page.machine.length > 0) switches.push(toggle("machine", "the machine", (isOn) => view?.showMachine(isOn)));
  return make(
    "div",
    "",
    make("div", "controls", make("span", "on-screen", "Colour by"), ...buttons),
    make("div", "controls", legend, make("span", "on-screen", "Show ", ...switches.map(({ element }) => element))),
  );
}

function start(root: HTMLElement): void {
  const scrubber = Object.assign(make("input", ""), { type: "range", id: "scrubber", min: "0", max: String(count - 1), ariaLabel: "Position along the path" });
  const [distance, position] = [make("output", ""), Object.assign(make("section", "on-screen"), { id: "position" })];
  const choose = (wanted: number): void => {
    const place = Math.min(Math.max(wanted, 0), count - 1);
    scrubber.valueAsNumber = place;
    distance.textContent = `${figure(along[place])} of ${figure(along[count - 1])} mm`;
    position.replaceChildren(...describe(place, choose));
    view?.show(place);
    charts.show(place);
  };
  const first = opening();
  const view = document.createElement("canvas").getContext("webgl2") ? new View(first, choose) : undefined;
  const charts = new Charts(choose);
  let timer: number | undefined;
  const play = button("Play", () => {
    clearInterval(timer);
    timer = timer ? undefined : window.setInterval(() => choose((scrubber.valueAsNumber + 1) % count), 40);
    play.textContent = timer ? "Pause" : "Play";
  });
  const marks = sides.some((side) => side.state.some((state) => state > CUT)) ? [key(FAULT, "gouge or collision")] : [];
  if (page.unfinished) marks.push(key(UNFINISHED, "left unfinished"));
  const thinned = count < page.total ? ` ${count} of ${page.total} positions are shown: the corners and every peak.` : "";
  root.append(
    make(
      "section",
      "",
      colouring(view),
      view?.element ?? make("p", "", "This browser has no WebGL, so the part cannot be shown."),
      make("div", "controls on-screen", play, scrubber, distance),
      make("p", "hint", ...marks, make("span", "on-screen", `Drag to turn, right-drag to move, scroll to zoom, double-click to put the tool there.${thinned}`)),
    ),
    position,
    charts.element,
  );
  scrubber.addEventListener("input", () => choose(scrubber.valueAsNumber));
  for (const link of document.querySelectorAll<HTMLElement>("a[data-target]")) {
    link.addEventListener("click", () => choose(page.targets[Number(link.dataset.target)]));
  }
  choose(first);
}

if (count > 0) start(document.getElementById("view")!);
