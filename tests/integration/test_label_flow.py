"""Labelling days in the building's dialog."""

from unittest.mock import patch

from homeassistant.data_entry_flow import FlowResultType

from tests.integration.home import day
from tests.integration.texts import form_message, text

ADD, REMOVE = {"next_step_id": "add"}, {"next_step_id": "remove"}


async def answer(home, *answers, result=None):
    flows = home.hass.config_entries.options
    result = result or await flows.async_init("building")
    for given in answers:
        result = await flows.async_configure(result["flow_id"], given)
    return result


def overview(result):
    return text(f"options.step.{result['step_id']}.description", result["description_placeholders"])


async def test_days_are_labelled_listed_and_removed(young):
    result = await answer(
        young,
        ADD,
        {"first_day": day(0), "last_day": day(1)},
        ADD,
        {"first_day": day(2), "label": "anomalous", "fault": "Door ajar"},
    )
    assert f"- {day(2)}: Door ajar\n- {day(0)} – {day(1)}: normal" in overview(result)

    form = await answer(young, REMOVE, result=result)
    newest, _ = form["data_schema"].schema["labels"].config["options"]
    result = await answer(young, {"labels": [newest["value"]]}, REMOVE, {}, result=form)
    result = await answer(young, {"next_step_id": "done"}, result=result)

    assert result["type"] is FlowResultType.CREATE_ENTRY
    assert [(k["start"], k["end"]) for k in (await young.report())["labels"]] == [
        (f"{day(0)}T00:00:00+01:00", f"{day(2)}T00:00:00+01:00")
    ]


async def test_the_overview_suggests_days_and_shows_the_cross_validated_result(office):
    result = await answer(office)
    suggested = (await office.report())["review"]["suggested"][0]["start"][:10]
    assert f"best first:** {suggested}" in overview(result)
    assert "accuracy" not in overview(result)

    await office.call("label", start=day(1), end=day(5), label="normal")
    await office.call("label", start=day(5), end=day(8), label="anomalous")
    review = (await office.report())["review"]
    counts = review["confusion"]
    shown = overview(await answer(office))
    assert f"accuracy:** {review['accuracy']:.0%}" in shown
    assert f"| Anomalous | {counts['true_positive']} | {counts['false_negative']} |" in shown


async def test_bad_labels_are_refused_by_their_cause(young):
    await young.call("label", start=day(0), label="Draught")
    result = await answer(young, ADD)

    for answers, message in [
        ({"first_day": day(0)}, f"overlaps the label “Draught” of {day(0)}"),
        ({"first_day": day(2), "last_day": day(1)}, "The end must come after the start"),
        ({"first_day": day(-30)}, f"Office has no data for {day(-30)}"),
        ({"first_day": day(1), "fault": "Leak"}, "Normal days have no fault"),
        ({"first_day": day(1), "last_day": "9999-12-31"}, "Check the year"),
        ({"first_day": day(-400), "last_day": day(1)}, "at most 366 days"),
    ]:
        result = await answer(young, answers, result=result)
        assert message in form_message(result, "options")

    await answer(young, {"first_day": day(0), "overwrite": True}, result=result)
    assert await young.labels() == {f"{day(0)}T00:00": "normal"}


async def test_a_label_removed_meanwhile_is_reported(young):
    await young.call("label", start=day(0), label="normal")
    form = await answer(young, REMOVE)
    (option,) = form["data_schema"].schema["labels"].config["options"]
    await young.call("remove_label", start=day(0))

    result = await answer(young, {"labels": [option["value"]]}, result=form)
    assert "Office has no label" in form_message(result, "options")


async def test_a_label_s_text_is_not_read_as_markup(young):
    await young.call("label", start=day(0), label="<img src=x> ![a](b)")

    shown = overview(await answer(young))
    assert "img src=x" in shown
    assert "<img" not in shown
    assert "![a]" not in shown


async def test_with_several_zones_one_is_chosen_first(young):
    young.add_zone("Other")
    await young.settle()

    await answer(young, {"zone": "other"}, ADD, {"first_day": day(0)})
    assert (len(await young.labels("other")), len(await young.labels())) == (1, 0)


async def test_without_a_running_zone_the_dialog_says_so(home):
    await home.record(hours=1)
    await home.set_up(None)
    assert (await answer(home))["reason"] == "no_zones"

    with patch("custom_components.building_anomaly.zone.worker.Monitor", side_effect=RuntimeError):
        home.add_zone("Office")
        await home.settle()
    assert (await answer(home))["reason"] == "zone_unavailable"


async def test_the_results_survive_a_reload_of_the_dialog(office):
    for number, label in enumerate(["normal"] * 3 + ["anomalous"] * 3, start=1):
        await office.call("label", start=day(number), label=label)
    shown = await answer(office)
    again = await answer(office, None, result=shown)
    assert (again["step_id"], overview(again)) == ("results", overview(shown))
