# Copies the media of release 0.2.0 or earlier out of SeaweedFS. CHANGELOG.md has the commands.
# It is laid over temporal-compose.yml, so its paths start at that file's folder.
services:
  seaweedfs:
    image: chrislusf/seaweedfs:4.48
    # The filer and the volumes serve files with no login, so only S3 listens outside the container.
    command:
      - server
      - -ip=127.0.0.1
      - -ip.bind=127.0.0.1
      - -master.telemetry=false
      - -s3
      - -s3.ip.bind=0.0.0.0
      - -s3.port.iceberg=0
      - -s3.port.lance=0
    environment:
      # S3's gRPC port manages its identities, and asks for a token only if this key is set.
      WEED_JWT_FILER_SIGNING_KEY: ${S3_ADMIN_KEY:-${S3_SECRET_KEY}}
      AWS_ACCESS_KEY_ID: reelgate
      AWS_SECRET_ACCESS_KEY: ${S3_SECRET_KEY:?is in the .env of the earlier release}
    volumes: ["media:/data"]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8333/healthz"]
      interval: 5s
      timeout: 3s
      start_period: 1m

  copy-media:
    build: .
    entrypoint: [python, /copy_media.py]
    env_file: [{ path: deploy/defaults.env }]
    environment:
      REELGATE_S3_ENDPOINT: http://seaweedfs:8333
      REELGATE_S3_BUCKET: reelgate
      REELGATE_S3_ACCESS_KEY: reelgate
      REELGATE_S3_SECRET_KEY: ${S3_SECRET_KEY}
    volumes: ["files:/files", "./deploy/copy_media.py:/copy_media.py:ro"]
    depends_on:
      seaweedfs: { condition: service_healthy }
