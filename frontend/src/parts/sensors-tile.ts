import { mdiChevronRight, mdiFingerprint } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { HomeElement } from "../home";
import { SENSORS_PATH, SweepQuery, sweepSummary } from "../sensors";
import { common } from "../styles";
import { badge, icon } from "./bits";

/** How all watched sensors are doing, as a link to their list. It takes no room while that is off. */
@customElement("ba-sensors-tile")
export class SensorsTile extends HomeElement {
  private readonly sweep = new SweepQuery(this, false);

  protected override render() {
    const sweep = this.sweep.value;
    if (!sweep || sweep.state === "off") return nothing;
    const [tone, heading] = sweepSummary(this.home, sweep);
    return html`<a class="card item" href=${SENSORS_PATH}>
      ${badge(tone, mdiFingerprint)}
      <div class="grow">
        <h3>${this.home.t("sensors")}</h3>
        <p class="secondary">${heading}</p>
      </div>
      ${icon(mdiChevronRight, "secondary")}
    </a>`;
  }

  static override styles = [
    common,
    css`
      :host {
        display: contents;
      }
      .card {
        flex-direction: row;
        align-items: center;
        padding: 12px 16px;
      }
    `,
  ];
}
