# A firm's installation. docs/hosting.md explains the variables, which Compose reads from a file named .env.
name: mohaseb

x-mohaseb: &mohaseb
  build: .
  restart: unless-stopped
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]
  environment:
    MOHASEB_SECRET_KEY: ${MOHASEB_SECRET_KEY:?give at least 50 random characters}
    MOHASEB_HOSTS: ${MOHASEB_HOSTS:?give the name or address that engineers will type}
    MOHASEB_PLAIN_HTTP: ${MOHASEB_PLAIN_HTTP:-0}
    MOHASEB_TIME_ZONE: ${MOHASEB_TIME_ZONE:-Asia/Tehran}
    DATABASE_URL: postgresql://mohaseb@database:5432/mohaseb
    PGPASSWORD: ${MOHASEB_DATABASE_PASSWORD:?give a long random password}
    REDIS_URL: redis://queue:6379/0
    OPENBLAS_NUM_THREADS: "1" # The processes share the cores already.

x-timing: &timing
  interval: 30s
  timeout: 20s
  start_period: 2m

services:
  web:
    <<: *mohaseb
    command: python manage.py serve --host 0.0.0.0 --port 8000 --processes ${MOHASEB_WEB_PROCESSES:-4}
    ports: ["${MOHASEB_LISTEN:-127.0.0.1:8000}:8000"]
    depends_on:
      database: {condition: service_healthy}
      queue: {condition: service_healthy}
    healthcheck:
      <<: *timing
      test: python -c "import urllib.request as web; web.build_opener(web.ProxyHandler({})).open('http://127.0.0.1:8000/healthz')"

  checks:
    <<: *mohaseb
    command: celery -A config worker --queues checks --hostname checks@%h --concurrency 2 --loglevel warning
    depends_on:
      web: {condition: service_healthy} # It brings the database up to date.
    healthcheck:
      <<: *timing
      test: celery -A config inspect ping --timeout 10 --destination checks@$$(uname -n)

  documents:
    <<: *mohaseb
    # A book yields to previews and checks: by `nice` among plain processes, by shares among containers.
    command: >-
      nice -n 15 celery -A config worker --queues documents --hostname documents@%h --concurrency 1
      --max-memory-per-child 500000 --loglevel warning
    cpu_shares: 64
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      <<: *timing
      test: celery -A config inspect ping --timeout 10 --destination documents@$$(uname -n)

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: mohaseb
      POSTGRES_PASSWORD: ${MOHASEB_DATABASE_PASSWORD:?give a long random password}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: pg_isready --host 127.0.0.1 --port 5432 --username mohaseb
      interval: 5s
      start_period: 1m

  queue:
    image: redis:7
    restart: unless-stopped
    volumes: ["queue:/data"]
    healthcheck:
      test: redis-cli -h 127.0.0.1 -p 6379 ping
      interval: 5s

volumes:
  data:
  database:
  queue:
