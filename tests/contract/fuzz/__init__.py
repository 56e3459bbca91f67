"""Schemathesis over all of openapi.yaml, against gunicorn: `python -m tests.contract.fuzz`."""
