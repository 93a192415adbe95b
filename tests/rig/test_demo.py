"""What the demo refuses before it starts anything. `tests/system/test_manual.py` runs it."""

import fcntl
import socket
import sys

import pytest

pytest.importorskip("homeassistant")

from rig import demo


@pytest.fixture
def refusal(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(demo, "_run", lambda *_, **__: pytest.fail("it started"))

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["demo", "--folder", str(tmp_path), *arguments])
        with pytest.raises(SystemExit):
            demo.main()
        return capsys.readouterr().err

    return run


def test_a_folder_of_other_files_is_never_emptied(refusal, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert "holds something other than a demo" in refusal("--reset")
    assert (tmp_path / "notes.txt").read_text() == "mine"


def test_a_running_demo_s_folder_is_never_emptied(refusal, tmp_path):
    (tmp_path / "configuration.yaml").touch()
    with (tmp_path / demo.MARKER).open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        assert "already running" in refusal("--reset")
    assert (tmp_path / "configuration.yaml").exists()


def test_a_port_that_cannot_be_had_is_named(refusal):
    assert "from 1 to 65535" in refusal("--port", "70000")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port} is not available" in refusal("--port", str(port))


def test_a_reset_deletes_the_demo_but_not_what_it_links_to(tmp_path, monkeypatch):
    folder, linked = tmp_path / "demo", tmp_path / "source"
    for path in (folder / ".storage", linked / "kept"):
        path.mkdir(parents=True)
    for name in (demo.MARKER, demo.READY):
        (folder / name).touch()
    (folder / "link").symlink_to(linked)
    monkeypatch.setattr(demo, "Instance", lambda *_, **__: None)
    monkeypatch.setattr(demo, "_run", lambda *_, **__: None)
    monkeypatch.setattr(demo.signal, "signal", lambda *_: None)
    monkeypatch.setattr(sys, "argv", ["demo", "--folder", str(folder), "--reset"])
    demo.main()
    assert [path.name for path in folder.iterdir()] == [demo.MARKER]
    assert (linked / "kept").exists()
