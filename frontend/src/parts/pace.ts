/** How fast rooms cool and heat, against their past and each other. */
import { css, html, nothing } from "lit";
import { type Day, type Rate, type Rates, type Zone } from "../api";
import type { Home } from "../home";

export const PACES = ["loss", "heating", "cooling"] as const;
export type Pace = (typeof PACES)[number];
const LEAST_CHANGE = 0.25; // healthy days scatter by up to a fifth

/** The change from the usual rate, if it is larger than its own uncertainty. */
export const changeOf = ([share, error]: Rate) =>
  Math.abs(share - 1) > Math.max(error, LEAST_CHANGE) ? share - 1 : 0;

/** A share of the usual rate in degrees an hour, or in per cent where the usual one is unknown. */
export function paceText({ format }: Home, { pace }: Zone, name: Pace, share = 1): string {
  const usual = pace[name];
  return usual ? `${format.fixed(usual * share, 1)}\u00a0${pace.unit}/h` : format.percent(share);
}

function changeText({ t, format }: Home, rate: Rate): string {
  const change = changeOf(rate);
  const share = format.percent(Math.abs(change));
  return t(change > 0 ? "faster" : change < 0 ? "slower" : "as_usual", { share });
}

function figure(home: Home, zone: Zone, name: Pace, value: string, lines: (string | false)[]) {
  const freezing = zone.pace.unit === "°F" ? "32 °F" : "0 °C";
  const hint =
    zone.pace[name] && name !== "cooling" ? (`pace_${name}_hint` as const) : "pace_share";
  return html`<div>
    <h3>${home.t(`pace_${name}`)}</h3>
    <p class="figure">${value}</p>
    <p class="hint">${home.t(hint, { freezing })}</p>
    ${lines.map((line) => (line ? html`<p>${line}</p>` : nothing))}
  </div>`;
}

const figures = (all: unknown[]) => (all.length ? html`<div class="paces">${all}</div>` : nothing);

/** A zone's usual rates, beside those of the other zones and of the latest day that has any. */
export function usualPace(home: Home, zone: Zone, zones: Zone[], days: Day[] = []) {
  const { t, format } = home;
  const day = days.filter(({ rates }) => Object.keys(rates).length).at(-1);
  return figures(
    PACES.filter((name) => zone.pace[name]).map((name) => {
      const others = zones.flatMap(({ id, pace }) => (id !== zone.id && pace[name]) || []);
      const typical = paceText(home, zone, name, median(others) / zone.pace[name]!);
      const rate = day?.rates[name];
      return figure(home, zone, name, paceText(home, zone, name), [
        others.length > 0 && t("other_rooms", { value: typical, count: others.length }),
        !!rate && `${format.day(day.start)}: ${changeText(home, rate)}`,
      ]);
    }),
  );
}

/** One day's rates, beside the usual ones. */
export const dayPace = (home: Home, zone: Zone, rates: Rates) =>
  figures(
    PACES.filter((name) => rates[name]).map((name) =>
      figure(home, zone, name, paceText(home, zone, name, rates[name]![0]), [
        changeText(home, rates[name]!),
        !!zone.pace[name] && home.t("usually", { value: paceText(home, zone, name) }),
      ]),
    ),
  );

function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const paceStyles = css`
  .paces {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(130px, 300px));
    gap: 16px;
  }
  @media (max-width: 700px) {
    .paces {
      grid-template-columns: repeat(auto-fit, minmax(130px, 1fr));
    }
  }
  .paces .hint {
    margin-bottom: 4px;
  }
  .paces p:not(.figure)::first-letter {
    text-transform: uppercase;
  }
`;
