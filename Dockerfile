FROM node:24-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY tsconfig.json build.js ./
COPY src src
COPY commands commands
RUN npm run build
RUN npm prune --omit=dev --ignore-scripts && mkdir data

FROM node:24-slim
WORKDIR /app
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 XDG_DATA_HOME=/data
# glibc would keep a pool of memory for each thread.
ENV MALLOC_ARENA_MAX=2
COPY LICENSE ./
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build --chown=node:node /app/data /data
USER node
VOLUME /data
EXPOSE 3000
# The image has no curl, and a second Node would take memory that a small machine lacks. With no PORT there is nothing to ask.
HEALTHCHECK --start-period=30s CMD ["bash", "-c", "[ -z $PORT ] || { exec 3<>/dev/tcp/127.0.0.1/$PORT && printf 'GET /readyz HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '^HTTP/1.1 200 ' <&3; }"]
ENTRYPOINT ["node", "/app/dist/main.js"]
