formats:
  everywhere:
    image: [jpeg, png, gif, webp]
    video: [mp4]
    audio: [mp3, aac]
    video_codecs: [h264]
  unless_sponsored:
    image: [heic, avif, apng]
    video: [mov, webm, mkv, 3gp, avi]
    audio: [m4a, wav, flac, ogg, amr, webm, mkv, 3gp]
    video_codecs: [hevc, vp8, vp9, av1, mpeg4, h263, mjpeg, prores, apv, mpeg2video, msmpeg4v2, msmpeg4v3,
                   ffv1, png, qtrle, rawvideo]
  # Sponsored media must be as large as one of these, as displayed.
  sponsored_min_sizes: [[1920, 1080], [1080, 1920], [1080, 1080]]
  max_bytes: {image: 10485760, video: 524288000, audio: 52428800, other: 524288000}
  max_image_megapixels: 100
  max_jpeg_scans: 100              # cameras write about 10, and each costs a pass over the picture
  max_animation_frames: 3000
  max_animation_megapixels: 2000   # all frames together
  max_video_megapixels: 36         # one frame; 8K is 33
  max_video_frames: 216000         # all tracks together; 30 minutes at 120 a second
  max_video_gigapixels: 900        # all frames together; 30 minutes of 4K at 60 a second
  max_video_minutes: 30
  max_audio_minutes: 60
  max_tracks: 32
  max_video_tracks: 4
  max_audio_tracks: 8
  max_subtitle_characters: 500000
