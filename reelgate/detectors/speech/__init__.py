"""Speech and sounds, with Whisper."""
