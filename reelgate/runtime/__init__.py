"""What every process opens once: the database, the media store, transactions and signed links."""
