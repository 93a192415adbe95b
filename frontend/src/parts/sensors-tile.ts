import { mdiFingerprint } from "@mdi/js";
import { css, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { HomeElement } from "../home";
import { SENSORS_PATH, SweepQuery, sweepSummary } from "../sensors";
import { common } from "../styles";
import { badge, linkCard } from "./bits";

/** How all watched sensors are doing, as a link to their list. It takes no room while that is off. */
@customElement("ba-sensors-tile")
export class SensorsTile extends HomeElement {
  private readonly sweep = new SweepQuery(this, false);

  protected override render() {
    const sweep = this.sweep.value;
    if (!sweep || sweep.state === "off") return nothing;
    const [tone, heading] = sweepSummary(this.home, sweep);
    return linkCard(SENSORS_PATH, badge(tone, mdiFingerprint), this.home.t("sensors"), [heading]);
  }

  static override styles = [
    common,
    css`
      :host {
        display: contents;
      }
    `,
  ];
}
