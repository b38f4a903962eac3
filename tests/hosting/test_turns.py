import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from config import turns

PREVIEW, PAGE = {"PATH_INFO": "/calculations/1/preview/"}, {"PATH_INFO": "/calculations/1/"}


def overtakes_a_preview(request, patience):
    """Whether the request is answered while a preview is still being computed."""
    began, may_end = threading.Event(), threading.Event()

    def application(environ, _start_response):
        if environ.get("slow"):
            began.set()
            may_end.wait()
        return [b""]

    serve = turns.previews_in_turn(application)
    with ThreadPoolExecutor(2) as pool:
        pool.submit(serve, {**PREVIEW, "slow": True}, None)
        began.wait()
        try:
            return bool(pool.submit(serve, request, None).result(patience))
        except TimeoutError:
            return False
        finally:
            may_end.set()


def test_only_a_preview_waits_its_turn(monkeypatch):
    monkeypatch.setattr(turns, "LONGEST_WAIT", 600)
    assert not overtakes_a_preview(PREVIEW, patience=0.1)
    assert overtakes_a_preview(PAGE, patience=60)


def test_a_preview_does_not_wait_for_ever():
    assert overtakes_a_preview(PREVIEW, patience=60)


def test_a_preview_that_raises_gives_up_its_turn(monkeypatch):
    lock = threading.Lock()
    monkeypatch.setattr(turns.threading, "Lock", lambda: lock)
    serve = turns.previews_in_turn(lambda _environ, _start_response: 1 / 0)
    monkeypatch.undo()
    with pytest.raises(ZeroDivisionError):
        serve(PREVIEW, None)
    assert not lock.locked()
