FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install --yes --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \
    && rm -rf /var/lib/apt/lists/*

WORKDIR /app
COPY requirements.txt .
RUN pip install --no-cache-dir --requirement requirements.txt

COPY manage.py .
COPY config config
COPY apps apps
RUN python -c "from config.catalogues import compile_stale_catalogues; compile_stale_catalogues()" \
    && python -m compileall -q apps config \
    && useradd --uid 10001 --create-home mohaseb \
    && install --directory --owner mohaseb --mode 700 /data

USER mohaseb
ENV MOHASEB_DATA_DIR=/data PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000
CMD ["python", "manage.py", "serve", "--host", "0.0.0.0"]
