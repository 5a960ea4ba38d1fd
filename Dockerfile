# Serves the config that is mounted at /data/holorm.yaml. docs/server.md says how to run it.
FROM node:24-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:24-slim
COPY --from=build /tmp/holorm-*.tgz /tmp/
RUN npm install --global /tmp/holorm-*.tgz && rm /tmp/holorm-*.tgz
USER node
WORKDIR /data
EXPOSE 3430
ENTRYPOINT ["holorm", "serve", "--host", "0.0.0.0"]
CMD ["holorm.yaml"]
