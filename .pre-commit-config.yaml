# The hooks run the pinned tools in .venv, so run `make install` first.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: .venv/bin/ruff check --fix --force-exclude
        language: system
        types: [python]
      - id: ruff-format
        name: ruff format
        entry: .venv/bin/ruff format --force-exclude
        language: system
        types: [python]
      - id: reference
        name: regenerate the reference pages
        entry: .venv/bin/python -m scripts.reference
        language: system
        files: ^(cli|reelgate/policy|reelgate/domain|scripts)/
        pass_filenames: false
