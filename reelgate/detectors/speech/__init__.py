"""Speech recognition and sound captions, with Whisper."""
