# The service beside a PostgreSQL of its own. Put POREKEY_DB_PASSWORD=... into a file named .env, then:
#   docker compose up --build
# A backup goes to the volume "backups", which outlasts the container:
#   docker compose exec porekey porekey backup /backups/monday.zip
services:
  porekey:
    build: .
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      POREKEY_DB_URL: jdbc:postgresql://database/porekey
      POREKEY_DB_USER: porekey
      POREKEY_DB_PASSWORD: ${POREKEY_DB_PASSWORD:?choose a password for the database and put it into .env}
      # These are passed on from .env where it sets them.
      POREKEY_ADMIN_TOKEN:
      POREKEY_PUBLIC_URL:
      # A proxy on this host arrives from Docker's network, not from 127.0.0.1: see docs/operations.md.
      POREKEY_TRUSTED_PROXIES:
      POREKEY_OIDC_URL:
      POREKEY_OIDC_CLIENT_ID:
      POREKEY_OIDC_CLIENT_SECRET:
      POREKEY_OIDC_TRUST_EMAIL:
      POREKEY_JAVA_OPTS:
      POREKEY_MAX_FILE_SIZE:
      POREKEY_MAX_ARCHIVE_SIZE:
      POREKEY_MAX_ARCHIVE_FILES:
      POREKEY_MAX_STRING_SIZE:
    volumes:
      - backups:/backups
    depends_on:
      database:
        condition: service_healthy
    stop_grace_period: 60s
    restart: unless-stopped

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: porekey
      POSTGRES_PASSWORD: ${POREKEY_DB_PASSWORD:?choose a password for the database and put it into .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "porekey"]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  backups:
  database:
