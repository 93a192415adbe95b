/** The list of all watched sensors. */

import { Query } from "./data";
import { PANEL } from "./hass";
import type { Home, HomeElement } from "./home";

export const SENSORS_PATH = `${PANEL}/sensors`;
const POLL_MS = 60_000;
const STARTING_POLL_MS = 3000;

export interface Sensor {
  key: string;
  entity_id: string;
  name: string;
  status: "anomalous" | "no_data" | "starting" | "learning" | "normal";
  progress: number;
  since?: number;
  reason?: string;
}

export interface AllSensors {
  state: "off" | "starting" | "running" | "failed";
  watched: number;
  judged: number;
  left_out: number;
  limit?: number;
  sensors: Sensor[];
}

/** Follows the unusual sensors, or `all`. They are judged every half hour, so polling will do. */
export class AllSensorsQuery extends Query<AllSensors> {
  readonly refresh: () => void;
  private timer?: number;

  constructor(
    private readonly element: HomeElement,
    all: boolean,
  ) {
    let round = 0;
    super(
      element,
      () => [round, element.home.hass.language],
      () => element.home.read("sensors", { all }),
    );
    this.refresh = () => {
      round++;
      element.requestUpdate();
    };
  }

  hostConnected(): void {
    if (this.value) this.refresh();
  }

  hostDisconnected(): void {
    clearTimeout(this.timer);
  }

  hostUpdated(): void {
    clearTimeout(this.timer);
    const soon = this.error || this.value?.state === "starting";
    if (this.element.isConnected)
      this.timer = window.setTimeout(this.refresh, soon ? STARTING_POLL_MS : POLL_MS);
  }
}

/** How the sensors are doing as a whole. */
export function allSensorsSummary(
  { t }: Home,
  { state, watched, judged, sensors }: AllSensors,
): [tone: string, heading: string, line: string] {
  const count = sensors.filter(({ status }) => status === "anomalous").length;
  if (state === "off") return ["undecided", t("sensors_off"), t("sensors_off_hint")];
  if (state === "failed") return ["warning", t("status_failed"), ""];
  const line = t("sensors_watched", { count: watched, judged });
  if (count) return ["warning", t("sensors_unusual", { count }), line];
  if (state === "starting") return ["info", t("sensors_starting"), line];
  if (!watched) return ["undecided", t("sensors_none"), ""];
  return judged ? ["normal", t("sensors_well"), line] : ["info", t("sensors_waiting"), line];
}
