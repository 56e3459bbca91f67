"""Append what is new to released.yaml. No line is ever rewritten, so no break can be saved."""

import sys

from service.environment import prepare_numerics
from service.settings import Settings
from tests.contract.baseline.breaks import breaks
from tests.contract.baseline.terms import RELEASED, as_terms, read_terms, write_terms


def main():
    settings = Settings(data_dir=Settings.from_environment().data_dir)
    prepare_numerics(settings.data_dir)
    from service.app import create_app
    from tests.contract.baseline.interface import todays_interface

    text = RELEASED.read_text("utf-8")
    released = read_terms(text)
    interface = todays_interface(create_app(settings), released)
    if found := breaks(released, interface):
        sys.exit("\n".join(["Nothing was saved. Mend these breaks first:", *found]))
    known = set(map(repr, released))
    new = [term for term in as_terms(interface) if repr(term) not in known]
    RELEASED.write_text(text + write_terms(new), "utf-8")
    print(f"{len(new)} terms were added to the {len(released)} in {RELEASED.name}.")


main()
