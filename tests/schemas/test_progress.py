import os

from schemas.progress import ProgressBar, show_progress_on_terminal, track


def test_nothing_is_drawn_into_a_pipe(capsys):
    show_progress_on_terminal()
    with ProgressBar("Reading", 3, quiet_seconds=0):
        assert list(track("abc", "Letters")) == ["a", "b", "c"]
    assert capsys.readouterr() == ("", "")


def test_a_terminal_shows_the_outermost_bar(monkeypatch):
    screen, device = os.openpty()
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(ProgressBar, "drawing_process", None)
    with os.fdopen(device, "w") as terminal, monkeypatch.context() as patch:
        patch.setattr("sys.stderr", terminal)
        show_progress_on_terminal()
        with ProgressBar("Outer", 4, quiet_seconds=0) as bar, ProgressBar("Inner", 2, quiet_seconds=0):
            bar.advance(2)
    shown = os.read(screen, 4096).decode()
    os.close(screen)
    assert "Outer" in shown and "50%" in shown and "Inner" not in shown
