formats:
  max_bytes: {image: 10485760, video: 524288000, audio: 52428800, other: 524288000}
