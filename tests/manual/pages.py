"""The README and the pages under docs/, parsed as a repository's web page shows them."""

import re
from collections import Counter
from functools import cache

from markdown_it import MarkdownIt

from tests.live_server import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def name_of(page):
    return str(page.relative_to(ROOT))


@cache
def tokens(page):
    return MarkdownIt("commonmark").enable("table").parse(page.read_text("utf-8"))


def inline(page, *kinds):
    return [part for token in tokens(page) for part in token.children or [] if part.type in kinds]


def links(page):
    parts = inline(page, "link_open", "image")
    return [part.attrGet("href") or part.attrGet("src") for part in parts]


def anchors(page):
    """GitHub's names for the headings: the second of two equal ones ends in -1."""
    seen = Counter()
    for opening, heading in zip(tokens(page), tokens(page)[1:], strict=False):
        if opening.type == "heading_open":
            text = "".join(part.content for part in heading.children)
            slug = re.sub(r"[^\w\- ]", "", text.lower()).replace(" ", "-")
            yield f"{slug}-{seen[slug]}" if seen[slug] else slug
            seen[slug] += 1


def spans(form):
    """The inline code of all pages that has this form."""
    found = {part.content for page in PAGES for part in inline(page, "code_inline")}
    return sorted(filter(re.compile(form).fullmatch, found))
