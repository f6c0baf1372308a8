# Every language, for the container sandbox (`lbs image` builds it) and for the runner function (docs/reference/deployment.md).
# It takes a built dist/, so an installed package can build it too. What changes least comes first.
ARG BASE=docker.io/library/node:24-trixie-slim
ARG MICROMAMBA=docker.io/mambaorg/micromamba:2

# Debian has no .NET, so it comes from conda-forge. Of its SDK, only the compiler and the runtime are kept.
FROM ${MICROMAMBA} AS dotnet
USER root
RUN mkdir -p /kept/opt && if command -v micromamba; then \
      micromamba create --yes --quiet --prefix /opt/dotnet --channel conda-forge dotnet-sdk=10 && cd /opt/dotnet/lib && \
      cp -a --parents /opt/dotnet/conda-meta/history "$PWD"/*.so* "$PWD"/dotnet/dotnet "$PWD"/dotnet/host "$PWD"/dotnet/shared \
        "$PWD"/dotnet/packs/Microsoft.NETCore.App.Ref "$PWD"/dotnet/sdk/*/Roslyn/bincore /kept; \
    fi

FROM ${BASE}
COPY --from=dotnet /kept/opt /opt
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1

COPY .ci/install-toolchains /tmp/
RUN sh /tmp/install-toolchains && rm -rf /tmp/install-toolchains /var/lib/apt/lists/*
ENV LBS_GOCACHE=/opt/go-cache
RUN GOCACHE=$LBS_GOCACHE CGO_ENABLED=0 go list -export std >/dev/null

WORKDIR /app
COPY package*.json ./
# Only a checkout has a lockfile. The optional packages are binaries that no runner in here loads.
RUN npm pkg delete scripts && { [ -f package-lock.json ] || npm pkg delete devDependencies; } && \
    npm install --omit=dev --omit=optional --ignore-scripts --no-audit --no-fund --no-update-notifier \
      --cache /tmp/npm && rm -rf /tmp/npm

COPY dist dist
# Every submission gets a new instance, so the caches are made now. Lambda runs the image as a user of its own.
ENV LBS_CACHE=/opt/lbs-cache
RUN sh dist/judge/container/assets/install.sh /opt/lbs-tools && \
    node dist/handlers/runner-image.js --prepare && \
    chmod -R a+rX dist package.json $LBS_CACHE
# A candidate's run can print any file in here, so no solution of ours stays. A call brings the reference that it needs.
RUN rm -rf dist/core dist/judge/command dist/judge/grading dist/judge/reports dist/judge/suites \
      dist/judge/tasks/*/mistakes.js dist/judge/languages/*/assets/reference.* $LBS_CACHE/reference-*
USER 65534:65534
ENTRYPOINT ["node", "/app/dist/handlers/runner-image.js"]
