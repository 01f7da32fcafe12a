# docker build -t graphrepro -f Containerfile . && docker run --rm -v "$PWD:/host" graphrepro
# leaves results/ in the current folder. docs/install.md says more.
FROM docker.io/library/debian:12
WORKDIR /opt/graphrepro
COPY ci/setup ci/libraries ci/
RUN ci/setup && apt-get clean
COPY . .
RUN make && chmod -R a+rX .
ENTRYPOINT ["/opt/graphrepro/ci/container-entry"]
CMD ["reproduce"]
