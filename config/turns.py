"""Previews take turns within a process."""

import threading
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

LONGEST_WAIT = 0.25  # Seconds, so that a slow preview or a slow connection holds up nobody for long.


def previews_in_turn(application: WSGIApplication) -> WSGIApplication:
    """Threads that compute at once share one core, and all end as late as the last."""
    turn = threading.Lock()

    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        has_turn = environ["PATH_INFO"].endswith("/preview/") and turn.acquire(timeout=LONGEST_WAIT)
        try:
            return application(environ, start_response)
        finally:
            if has_turn:
                turn.release()

    return serve
