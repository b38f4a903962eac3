"""`celery -A config worker` serves both queues; `-Q checks` or `-Q documents` serves one."""

import os

from celery import Celery
from kombu import Queue

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

app = Celery("mohaseb", include=["apps.jobs.tasks"])
app.conf.update(
    broker_url=os.environ.get("REDIS_URL") or "memory://",
    task_queues=[Queue("checks"), Queue("documents")],
    task_default_queue="checks",
    task_ignore_result=True,  # A job's state is in the database.
    worker_prefetch_multiplier=1,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    broker_transport_options={"socket_connect_timeout": 2, "socket_timeout": 5, "max_retries": 1, "interval_start": 0},
)
