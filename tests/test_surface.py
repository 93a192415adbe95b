"""The snapshots' own rules: a break is never accepted, and an addition only on purpose."""

import pytest

from tests.surface import (
    SWITCH,
    BrokenPromiseError,
    UnrecordedPromiseError,
    assert_surface,
    json_fields,
)


@pytest.fixture
def snapshot(tmp_path, monkeypatch):
    monkeypatch.delenv(SWITCH, raising=False)
    path = tmp_path / "names.txt"
    path.write_text("a = 1\nb = 2\n")
    return path


def test_the_same_lines_pass_in_any_order(snapshot):
    assert_surface(snapshot, ["b = 2", "a = 1", "a = 1"])
    assert snapshot.read_text() == "a = 1\nb = 2\n"


def test_an_addition_fails_until_it_is_recorded_on_purpose(snapshot, monkeypatch):
    lines = {"c = 3", "a = 1", "b = 2"}
    with pytest.raises(UnrecordedPromiseError, match=r"UPDATE_SURFACE=1:\n\+ c = 3"):
        assert_surface(snapshot, lines)
    assert snapshot.read_text() == "a = 1\nb = 2\n"
    monkeypatch.setenv(SWITCH, "1")
    assert_surface(snapshot, lines)
    assert snapshot.read_text() == "a = 1\nb = 2\nc = 3\n"


@pytest.mark.parametrize("switch", ["", "1"])
@pytest.mark.parametrize("lines", [{"a = 1"}, {"a = 1", "b = 3"}], ids=["removed", "changed"])
def test_a_break_fails_even_with_the_switch(snapshot, monkeypatch, lines, switch):
    monkeypatch.setenv(SWITCH, switch)
    with pytest.raises(BrokenPromiseError, match="- b = 2"):
        assert_surface(snapshot, lines)
    assert snapshot.read_text() == "a = 1\nb = 2\n"


def test_a_lost_snapshot_fails(snapshot):
    snapshot.unlink()
    with pytest.raises(UnrecordedPromiseError):
        assert_surface(snapshot, {"a = 1"})


def test_json_is_pinned_by_paths_and_types():
    assert set(json_fields({"days": [{"score": 1}, {"score": None}], "ok": True}, "scan")) == {
        "scan: object",
        "scan.days: list",
        "scan.days[]: object",
        "scan.days[].score: number",
        "scan.days[].score: null",
        "scan.ok: boolean",
    }
