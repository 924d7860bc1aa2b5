"""`POST /v1/moderations`, in OpenAI's format."""
