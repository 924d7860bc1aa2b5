"""Personal data, payment details and links."""
