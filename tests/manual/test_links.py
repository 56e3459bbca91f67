"""Every link of the manual, and every mention of a page outside it, leads somewhere."""

import re
from urllib.parse import unquote, urlsplit

import pytest

from tests.live_server import ROOT
from tests.manual.pages import PAGES, anchors, links, name_of

SOURCES = ["api", "benchmarks", "compute", "examples", "k8s", "service", "tests", ".ci"]
MENTION = re.compile(r"\bdocs/[\w/-]+\.md(?:#[\w-]+)?")


def resolves(link, page):
    address = urlsplit(unquote(link))
    target = page.parent / address.path if address.path else page
    return target.exists() and (not address.fragment or address.fragment in anchors(target))


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_and_their_anchors_resolve(page):
    local = [link for link in links(page) if not urlsplit(link).scheme]
    assert [link for link in local if not resolves(link, page)] == []


def test_the_readme_lists_every_page():
    readme, *pages = PAGES
    assert set(map(name_of, pages)) <= {urlsplit(link).path for link in links(readme)}


def test_the_pages_that_other_files_mention_exist():
    files = [*ROOT.glob("*"), *(path for name in SOURCES for path in (ROOT / name).rglob("*"))]
    texts = [
        path.read_text("utf-8", errors="ignore")
        for path in files
        if path.is_file() and path.suffix != ".pyc"
    ]
    mentions = {mention for text in texts for mention in MENTION.findall(text)}
    assert "docs/deployment.md" in mentions
    assert [mention for mention in mentions if not resolves(mention, PAGES[0])] == []
