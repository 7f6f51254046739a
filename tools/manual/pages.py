"""Reads a Markdown page: its fenced blocks, its links and the anchors of its headings."""
import re
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Iterator
from urllib.parse import unquote

FENCE = re.compile(r"( *)(`{3,}|~{3,})(.*)")
LINK = re.compile(r"\]\(([^)\s]+)[^)]*\)")


class Fault(Exception):
    """Something in the manual that does not work."""


@dataclass(frozen=True)
class Block:
    line: int
    kind: str
    marks: dict[str, str]  # the words after the kind, such as file=weld.toml
    text: str


@dataclass(frozen=True)
class Page:
    path: Path
    blocks: list[Block]
    prose: dict[int, str]  # the lines outside blocks, by their number

    def anchors(self) -> set[str]:
        """As GitHub makes them: a heading that repeats gets -1, -2 and so on."""
        headings = (match[1] for line in self.prose.values() if (match := re.fullmatch(r"#+ +(.*?) *", line)))
        names = Counter(re.sub(r"[^\w\- ]", "", LINK.sub("", heading).lower()).replace(" ", "-") for heading in headings)
        return {f"{name}-{n}" if n else name for name, count in names.items() for n in range(count)}

    def broken_links(self) -> Iterator[tuple[int, str]]:
        for number, line in self.prose.items():
            for link in LINK.findall(re.sub("`[^`]*`", "", line)):
                if re.match("[a-z]+:", link):
                    continue
                name, _, anchor = unquote(link).partition("#")
                target = self.path.parent / name if name else self.path
                if not target.exists():
                    yield number, f"the link {link} leads to no file"
                elif anchor and target.suffix == ".md" and anchor not in read(target.resolve()).anchors():
                    yield number, f"the link {link} leads to no heading"


@cache
def read(path: Path) -> Page:
    page = Page(path, [], {})
    lines = enumerate(path.read_text(encoding="utf-8").splitlines(), start=1)
    for number, line in lines:
        fence = FENCE.fullmatch(line)
        if fence is None:
            page.prose[number] = line
            continue
        indent, bar, heading = fence.groups()
        body = []
        for _, inner in lines:
            if inner.strip() == bar:
                break
            body.append(inner.removeprefix(indent) + "\n")
        else:
            raise Fault(f"{path}:{number}: the block is never closed")
        kind, *words = heading.split() or [""]
        page.blocks.append(Block(number, kind, dict(word.partition("=")[::2] for word in words), "".join(body)))
    return page
