# Reelgate on a Temporal cluster. docs/operations.md explains it.
#
#   sh deploy/new-env.sh
#   docker compose -f temporal-compose.yml up --build --detach
name: reelgate

x-reelgate: &reelgate
  build: .
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Your settings go in the second file, which overrides the first. An `environment` here would override both.
  env_file: [{ path: deploy/defaults.env }, { path: deploy/reelgate.env, required: false }]
  volumes: ["models:/models", "files:/files"]

x-worker: &worker
  <<: *reelgate
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    migrate: { condition: service_completed_successfully }
    models: { condition: service_completed_successfully }
    temporal-namespace: { condition: service_completed_successfully }
    clamav: { condition: service_healthy }
  healthcheck:
    test:
      - CMD-SHELL
      - python -c "import urllib.request as u; u.urlopen('http://127.0.0.1:$$REELGATE_METRICS_PORT/metrics', timeout=4)"
    interval: 15s
    timeout: 5s
    start_period: 2m

x-temporal-job: &temporal-job
  image: temporalio/admin-tools:1.31.2
  restart: on-failure:5
  entrypoint: [/bin/sh]
  volumes: ["./deploy/temporal:/deploy:ro"]

services:
  postgres:
    # Postgres's own image, with pgvector added. Another Debian release would sort text differently, and spoil indexes.
    image: pgvector/pgvector:0.8.7-pg18-trixie
    restart: unless-stopped
    command: [postgres, -c, max_connections=400, -c, log_error_verbosity=terse, -c, log_min_error_statement=panic]
    shm_size: 256mb
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/new-env.sh}
      DATABASE_PASSWORD: ${DATABASE_PASSWORD:?run deploy/new-env.sh}
      TEMPORAL_PASSWORD: ${TEMPORAL_PASSWORD:?run deploy/new-env.sh}
    volumes:
      - postgres:/var/lib/postgresql
      - ./deploy/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      # Over TCP, because the server that runs the first-start script listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      timeout: 5s
      start_period: 1m

  temporal-schema:
    <<: *temporal-job
    command: [/deploy/schema.sh]
    environment:
      SQL_PASSWORD: ${TEMPORAL_PASSWORD:?run deploy/new-env.sh}
    depends_on:
      postgres: { condition: service_healthy }

  temporal:
    image: temporalio/server:1.31.2
    restart: unless-stopped
    environment:
      DB: postgres12
      DB_PORT: "5432"
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: temporal
      POSTGRES_PWD: ${TEMPORAL_PASSWORD:?run deploy/new-env.sh}
      BIND_ON_IP: 0.0.0.0
      # Fixed for good at the first start.
      NUM_HISTORY_SHARDS: "128"
      DYNAMIC_CONFIG_FILE_PATH: /deploy/dynamic-config.yaml
      TEMPORAL_VERSION_CHECK_DISABLED: "1"
    volumes: ["./deploy/temporal:/deploy:ro"]
    ports: ["127.0.0.1:7233:7233"]
    depends_on:
      temporal-schema: { condition: service_completed_successfully }
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, "7233"]
      interval: 5s
      timeout: 3s
      start_period: 2m

  temporal-namespace:
    <<: *temporal-job
    command: [/deploy/namespace.sh]
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    depends_on:
      temporal: { condition: service_healthy }

  temporal-ui:
    image: temporalio/ui:2.53.0
    restart: unless-stopped
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_NOTIFY_ON_NEW_VERSION: "false"
      TEMPORAL_DISABLE_NEWS_FETCH: "true"
    ports: ["127.0.0.1:8233:8080"]
    depends_on:
      temporal: { condition: service_healthy }
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, "8080"]
      interval: 15s
      timeout: 3s
      start_period: 30s

  old-media:
    <<: *reelgate
    restart: "no"
    entrypoint: [/bin/sh, /check-old-media.sh, /old, /files]
    volumes: ["media:/old:ro", "files:/files", "./deploy/check-old-media.sh:/check-old-media.sh:ro"]

  clamav:
    image: clamav/clamav:1.5.4-debian
    restart: unless-stopped
    entrypoint: [/bin/sh, /watch-clamd.sh, /init]
    init: true
    # Above the largest upload: clamd refuses a longer stream, and passes a larger file unread.
    environment:
      CLAMD_CONF_StreamMaxLength: 512M
      CLAMD_CONF_MaxFileSize: 512M
      CLAMD_CONF_MaxScanSize: 1024M
      CLAMD_CONF_AlertExceedsMax: "yes"
      CLAMD_CONF_AlertEncrypted: "yes"
    volumes: ["signatures:/var/lib/clamav", "./deploy/watch-clamd.sh:/watch-clamd.sh:ro"]
    healthcheck:
      test: [CMD, clamdcheck.sh]
      interval: 15s
      timeout: 10s
      start_period: 6m

  migrate:
    <<: *reelgate
    restart: on-failure:5
    command: [migrate]
    depends_on:
      old-media: { condition: service_completed_successfully }
      postgres: { condition: service_healthy }

  models:
    <<: *reelgate
    restart: on-failure:5
    command: [models, fetch]

  api:
    <<: *reelgate
    restart: unless-stopped
    command: [api]
    ports: ["127.0.0.1:${API_PORTS:-8000}:8000"]
    deploy:
      replicas: ${API_REPLICAS:-1}
    depends_on:
      migrate: { condition: service_completed_successfully }
      temporal-namespace: { condition: service_completed_successfully }
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://127.0.0.1:8000/healthz', timeout=4)"]
      interval: 10s
      timeout: 5s
      start_period: 1m

  control-worker:
    <<: *worker
    command: [worker, --queue, control]
    # Deadlines, decisions and removals must not wait for models or for ClamAV.
    depends_on:
      migrate: { condition: service_completed_successfully }
      temporal-namespace: { condition: service_completed_successfully }
    deploy:
      replicas: ${CONTROL_WORKERS:-1}

  quick-worker:
    <<: *worker
    command: [worker, --queue, quick]
    deploy:
      replicas: ${QUICK_WORKERS:-1}

  long-worker:
    <<: *worker
    command: [worker, --queue, long]
    deploy:
      replicas: ${LONG_WORKERS:-1}

networks:
  default:
    ipam:
      config: [{ subnet: "${SUBNET:-172.30.57.0/24}" }]

volumes:
  postgres:
  files:
  # Where SeaweedFS kept the files of release 0.2.0 and earlier. It is empty in a new deployment.
  media:
  signatures:
  models:
