"""Messages for the errors that a user can fix."""


def error_message(error: Exception) -> str | None:
    """None for an unexpected error, which keeps its traceback."""
    from pydantic import ValidationError
    from pydantic_settings import SettingsError

    from reelgate.domain.errors import ReelgateError
    from reelgate.store.database import explain

    if isinstance(error, ReelgateError | SettingsError):
        return str(error)
    if isinstance(error, ValidationError) and error.title.endswith("Settings"):
        # The values stay out of the message: one may be a secret.
        problems = [
            f"REELGATE_{str(problem['loc'][0]).upper()} "
            + ("is not set." if problem["type"] == "missing" else f"is not valid: {problem['msg']}.")
            if problem["loc"]
            else problem["msg"]
            for problem in error.errors()
        ]
        return "\n".join([*problems, "The settings are listed in docs/operations.md."])
    if isinstance(error, ValidationError) and error.title.startswith(("New", "Reach")):
        return "\n".join(f"{problem['loc'][0]}: {problem['msg']}." for problem in error.errors())
    return explain(error)
