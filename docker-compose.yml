# PostgreSQL, the API and a worker. Put two secrets and your time zone in .env first:
#
#   printf 'POSTGRES_PASSWORD=%s\nPLATENEST_FIRST_KEY=%s\n' $(openssl rand -hex 24) $(openssl rand -hex 32) > .env
#   echo TZ=America/Sao_Paulo >> .env
#   docker compose up --detach --build

x-platenest: &platenest
  build: .
  restart: unless-stopped
  # Any PLATENEST_ setting may be added to it, such as those of the webhooks.
  env_file: .env
  depends_on:
    database:
      condition: service_healthy

x-database-url: &database-url
  DATABASE_URL: postgres://platenest:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@database/platenest

services:
  database:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: platenest
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=platenest]
      interval: 2s
      retries: 30

  api:
    <<: *platenest
    command: [serve, --workers=0]
    environment:
      <<: *database-url
      PLATENEST_PUBLIC_URL: ${PLATENEST_PUBLIC_URL:-http://localhost:8080}
      # Where the days of reports end. A container cannot learn it from its host.
      TZ: ${TZ:?set TZ in .env, such as America/Sao_Paulo}
    ports:
      - 127.0.0.1:8080:8080

  worker:
    <<: *platenest
    command: [worker]
    environment: *database-url
    # A worker has no port for the image's check to ask. The queue watches its heartbeat.
    healthcheck:
      disable: true

volumes:
  database:
