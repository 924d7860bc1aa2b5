# Accepted file formats, and limits on size. A file outside them is refused.
formats:
  # Formats accepted for every item.
  everywhere:
    image: [jpeg, png, gif, webp]  # Image formats.
    video: [mp4]  # Video containers.
    audio: [mp3, aac]  # Audio formats.
    video_codecs: [h264]  # Video codecs.
  # Further formats, accepted for every item but adverts.
  unless_sponsored:
    image: [heic, avif, apng]  # Image formats.
    video: [mov, webm, mkv, 3gp, avi]  # Video containers.
    audio: [m4a, wav, flac, ogg, amr, webm, mkv, 3gp]  # Audio formats.
    # Video codecs.
    video_codecs: [hevc, vp8, vp9, av1, mpeg4, h263, mjpeg, prores, apv, mpeg2video, msmpeg4v2, msmpeg4v3,
                   ffv1, png, qtrle, rawvideo]
  # An advert's media must be at least one of these widths and heights, as displayed.
  sponsored_min_sizes: [[1920, 1080], [1080, 1920], [1080, 1080]]
  max_bytes: {image: 10485760, video: 524288000, audio: 52428800, other: 524288000}  # File size, by kind of media.
  max_image_megapixels: 100  # Size of an image.
  max_jpeg_scans: 100  # Scans in a progressive JPEG. Cameras write about 10, and each costs a pass over the picture.
  max_animation_frames: 3000  # Frames in an animated image.
  max_animation_megapixels: 2000  # All frames of an animated image together.
  max_video_megapixels: 36  # One video frame. 8K is 33.
  max_video_frames: 216000  # Frames in all tracks together: 30 minutes at 120 a second.
  max_video_gigapixels: 900  # All frames together: 30 minutes of 4K at 60 a second.
  max_video_minutes: 30  # Length of a video.
  max_audio_minutes: 60  # Length of an audio file.
  max_tracks: 32  # Tracks of any kind in one file.
  max_video_tracks: 4  # Video tracks in one file.
  max_audio_tracks: 8  # Audio tracks in one file.
  max_subtitle_characters: 500000  # Subtitle text read from one file. With more, the check is `partial`.
