from tests.engine.recordings import LABELS


def test_hindsight_judges_the_first_days_too(command, write, room, roles):
    windows = command("classify", write(room), *roles, "--json").json["windows"]
    assert windows[1]["verdict"] == "normal"
    assert windows[10]["verdict"] == "anomalous"


def test_labels_give_a_confusion_matrix_and_days_to_label(command, write, room, roles):
    arguments = ["classify", write(room), *roles, "--labels", write(LABELS, "labels.csv")]
    review = command(*arguments, "--json").json["review"]
    text = " ".join(command(*arguments).out.split())
    counts = review["confusion"]
    assert sum(counts.values()) == 7
    assert f"accuracy {review['accuracy']:.0%}" in text
    assert f"labelled anomalous {counts['true_positive']} {counts['false_negative']}" in text
    assert f"labelled normal {counts['false_positive']} {counts['true_negative']}" in text
    assert f"Days worth labelling: {review['suggested'][0]['start'][:10]}" in text


def test_labels_of_one_class_fall_back_and_say_so(command, write, room, roles):
    labels = write(LABELS[:2], "labels.csv")
    review = command("classify", write(room), *roles, "--labels", labels, "--json").json["review"]
    assert review["mode"] == "one_class"
    assert review["notes"]


def test_labels_outside_the_readings_are_pointed_out(command, write, room, roles):
    labels = write([LABELS[0], "2025-01-02,2025-01-03,normal"], "labels.csv")
    outcome = command("classify", write(room[:600]), *roles, "--labels", labels)
    assert outcome.status == 0
    assert "warning: there are no readings for the labels from '2025-01-02'" in outcome.err
