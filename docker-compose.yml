# echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" > .env
# docker compose up --build --detach --scale worker=3
# docker compose logs server        # has the link that creates the first account
name: cordon

x-cordon: &cordon
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  depends_on:
    database:
      condition: service_healthy

x-settings: &settings
  DATABASE_URL: postgresql://cordon@database:5432/cordon
  # Apart from the address, where some characters would need escaping.
  PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
  CORDON_MAX_RUN_SECONDS: ${CORDON_MAX_RUN_SECONDS:-}
  CORDON_RUN_MEMORY_MB: ${CORDON_RUN_MEMORY_MB:-}
  CORDON_LOG_LEVEL: ${CORDON_LOG_LEVEL:-}

services:
  database:
    image: postgres:18
    user: postgres
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: cordon
      POSTGRES_DB: cordon
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # By TCP, since the image's first start answers on its socket before it is ready.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=cordon]
      interval: 5s
      retries: 12

  server:
    <<: *cordon
    command: [serve]
    environment:
      <<: *settings
      CORDON_WORKERS: '0'
      CORDON_URL: ${CORDON_URL:-http://localhost:4000}
      CORDON_OPEN_SIGNUP: ${CORDON_OPEN_SIGNUP:-}
      CORDON_TRUST_PROXY: ${CORDON_TRUST_PROXY:-}
    ports:
      - ${CORDON_PUBLISH:-127.0.0.1:4000}:4000
    healthcheck:
      test:
        - CMD
        - node
        - --eval
        - fetch('http://127.0.0.1:' + process.env.PORT + '/healthz').then(({ ok }) => process.exit(ok ? 0:1))
      interval: 10s
      start_period: 60s

  worker:
    <<: *cordon
    command: [worker]
    environment:
      <<: *settings
      CORDON_WORKERS: ${CORDON_WORKERS:-1}
      CORDON_PLUGINS: ${CORDON_PLUGINS:-}
    healthcheck:
      test: [CMD, cordon, worker, --check]
      interval: 30s
      start_period: 60s

volumes:
  database:
