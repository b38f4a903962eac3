import gc
import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
application = get_wsgi_application()


def settle_garbage_collector() -> None:
    """A preview makes some ten thousand terms that end with it. Searching them for cycles as they come is wasted."""
    gc.freeze()
    gc.set_threshold(50_000)
