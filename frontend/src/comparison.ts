/** What the commands `comparison` and `comparison_charts` return. Times are ISO texts. */
import type { ReactiveControllerHost } from "lit";
import type { Values, Verdict, Zone } from "./api";
import { Query } from "./data";
import { PANEL } from "./hass";
import type { Home } from "./home";

export const BUILDING_TABS = ["days", "rooms", "incidents"] as const;
export const STATISTICS = ["t2", "spe"] as const;
export const ROUGH = { maximumSignificantDigits: 3 };
export type BuildingTab = (typeof BUILDING_TABS)[number];
export type Statistic = (typeof STATISTICS)[number];

export interface Summary {
  made: number;
  verdict: Verdict;
  reason: string;
  differing: string[];
}

export type Point = Record<Statistic, number> & { scores: number[] };

export type Contribution = Record<Statistic | `${Statistic}_band`, number> &
  Record<`${Statistic}${"" | "_band"}_by_time`, number[]> & { room: string | null; signal: string };

export interface Judged {
  verdict: Verdict;
  reason: string;
  /** It decides the verdict, and 1 is the limit. */
  score: number | null;
  point: Point | null;
  contributions: Contribution[];
}

export interface BuildingDay extends Judged {
  start: string;
  end: string;
  findings: { start: string; end: string; reason: string }[];
}

export interface Standing extends Judged {
  id: string;
  name: string;
  floor: string | null;
  days: (Point & { start: string })[];
}

export interface Meter {
  room: string | null;
  signal: string;
  unit: string;
  measured: Values;
  expected: Values;
}

export interface Charts {
  days: BuildingDay[];
  rooms: Standing[];
  consumption: Meter[];
  names: Record<string, string>;
}

export const buildingPath = (tab: BuildingTab) => `${PANEL}/building/${tab}`;

/** A signal's name, with its room's unless it says that itself. */
export function signalTitle(names: Charts["names"], { room, signal }: Meter | Contribution) {
  const name = names[signal] ?? signal;
  return !room || name.toLowerCase().includes(room.toLowerCase()) ? name : `${room}: ${name}`;
}

/** Follows the summary. A comparison begins with a zone's update, and the answer waits for it. */
export const summaryQuery = (host: ReactiveControllerHost & { home: Home; zones: Zone[] }) =>
  new Query<Summary>(
    host,
    () => host.zones.map(({ revision }) => revision),
    () => host.home.read("comparison"),
  );
