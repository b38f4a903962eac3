from apps.jobs import running
from config.celery import app


@app.task(name="mohaseb.run_job")
def run_job(job_id: str) -> None:
    running.run(job_id)
