import { mdiChevronRight, mdiHomeAnalytics } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Zone } from "../api";
import { buildingPath, summaryQuery } from "../comparison";
import { HomeElement } from "../home";
import { common } from "../styles";
import { badge, icon } from "./bits";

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
    return html`<a class="card item" href=${buildingPath(odd ? "rooms" : "days")}>
      ${badge(odd ? "warning" : verdict, mdiHomeAnalytics)}
      <div class="grow">
        <h3>${t("building")}</h3>
        <p class="secondary">${reason ?? this.summary.error ?? t("loading")}</p>
        ${differing.length ? html`<p class="secondary">${rooms}</p>` : nothing}
      </div>
      ${icon(mdiChevronRight, "secondary")}
    </a>`;
  }

  static override styles = [
    common,
    css`
      .card {
        flex-direction: row;
        align-items: center;
        padding: 12px 16px;
      }
    `,
  ];
}
