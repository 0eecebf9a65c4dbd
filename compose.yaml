# This keeps to what Debian's docker-compose 1.29 understands, as well as later versions.
x-rotated-logs: &rotated-logs
  driver: json-file
  options:
    max-size: 10m
    max-file: "3"

services:
  bot:
    build: .
    env_file: .env
    # .env may leave these empty, which would undo the image's own.
    environment:
      HOST: 0.0.0.0
      PORT: 3000
    ports:
      - 127.0.0.1:3000:3000
    volumes:
      - bot-data:/data
    restart: unless-stopped
    logging: *rotated-logs

  # The bot does not wait for this: it takes the database up when it comes.
  postgres:
    profiles: [postgres]
    image: postgres:15
    # Taken from .env, and needed only at the first start.
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes:
      - postgres-data:/var/lib/postgresql/data
    restart: unless-stopped
    logging: *rotated-logs
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, postgres]
      interval: 5s

volumes:
  bot-data:
  postgres-data:
