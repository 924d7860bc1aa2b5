"""The moderators' pages, and the creators' notice page."""

from fastapi import FastAPI


def install(app: FastAPI) -> None:
    """Add the pages to the API."""
