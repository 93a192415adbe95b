import { mdiHomeAnalytics } from "@mdi/js";
import { customElement, property } from "lit/decorators.js";
import type { Zone } from "../api";
import { buildingPath, summaryQuery } from "../comparison";
import { HomeElement } from "../home";
import { common } from "../styles";
import { badge, linkCard } from "./bits";

/** The last comparison in words, as a link to its charts. */
@customElement("ba-building-tile")
export class BuildingTile extends HomeElement {
  @property({ attribute: false }) zones: Zone[] = [];
  private readonly summary = summaryQuery(this);

  protected override render() {
    const { t } = this.home;
    const { verdict = "undecided", reason, differing = [] } = this.summary.value ?? {};
    const odd = verdict !== "anomalous" && differing.length > 0;
    const rooms = t("differing", { count: differing.length, rooms: differing.join(", ") });
    return linkCard(
      buildingPath(odd ? "rooms" : "days"),
      badge(odd ? "warning" : verdict, mdiHomeAnalytics),
      t("building"),
      [reason ?? this.summary.error ?? t("loading"), ...(differing.length ? [rooms] : [])],
    );
  }

  static override styles = common;
}
