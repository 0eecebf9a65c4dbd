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
    healthcheck:
      test:
        [CMD, node, -e, "fetch('http://127.0.0.1:3000/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
      interval: 30s
    depends_on:
      postgres:
        condition: service_healthy
        required: false

  postgres:
    profiles: [postgres]
    image: postgres:15
    # It refuses to start without this file: see docs/hosting.md.
    env_file:
      - path: postgres.env
        required: false
    volumes:
      - postgres-data:/var/lib/postgresql/data
    restart: unless-stopped
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, postgres]
      interval: 5s

volumes:
  bot-data:
  postgres-data:
