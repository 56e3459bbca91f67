"""The committed openapi.yaml."""

from pathlib import Path

import yaml

SPEC = yaml.load((Path(__file__).parents[2] / "openapi.yaml").read_text("utf-8"), yaml.CSafeLoader)
