"""What the API, the dashboard and the command line read and administer."""
