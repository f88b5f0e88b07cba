# The image holds the package that `npm pack` makes, installed as a user would install it.
FROM node:24-slim AS build
WORKDIR /source
COPY . .
RUN mkdir /package && npm pack --pack-destination /package

FROM node:24-slim
RUN --mount=from=build,source=/package,target=/package \
    npm install --global /package/cordon-*.tgz && npm cache clean --force
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4000
USER node
WORKDIR /home/node
# With no DATABASE_URL the embedded Postgres lives here, and a volume mounted on it takes this owner.
RUN mkdir --mode=700 .cordon
EXPOSE 4000
ENTRYPOINT ["cordon"]
CMD ["serve"]
