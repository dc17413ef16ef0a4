"""Saving the pictures that a person is shown. Each is named by its content."""

from __future__ import annotations

import hashlib
import io
import secrets
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from grader.records import short_name

if TYPE_CHECKING:
    from PIL import Image

_LONGEST_SIDE = 1500


@dataclass(frozen=True)
class Pictures:
    """A picture waits in `scratch` until it is known to be needed. Its name is its path under `root`."""

    root: Path
    folder: str
    scratch: Path

    def add(self, image: Image.Image) -> str:
        data = io.BytesIO()
        image.reduce(-(-max(image.size) // _LONGEST_SIDE)).save(data, "JPEG", quality=60)
        name = short_name(hashlib.sha256(data.getvalue()).hexdigest()) + ".jpg"
        self.hold(data.getvalue()).replace(self.scratch / name)
        return f"{self.folder}/{name}"

    def hold(self, data: bytes) -> Path:
        """A file that lasts until the command ends."""
        self.scratch.mkdir(parents=True, exist_ok=True)
        path = self.scratch / secrets.token_hex(8)
        path.write_bytes(data)
        return path

    def stacked(self, names: Sequence[str]) -> str:
        """One picture that shows these, one above the other."""
        from PIL import Image

        places = (path for n in dict.fromkeys(names) for path in (self.scratch / Path(n).name, self.root / n))
        paths = list({path.name: path for path in places if path.is_file()}.values()) if names[1:] else []
        if len(paths) < 2:
            return names[0] if names else ""
        images = [Image.open(io.BytesIO(path.read_bytes())) for path in paths]
        whole = Image.new("L", (max(i.width for i in images), sum(i.height + 6 for i in images) - 6), 120)
        top = 0
        for image in images:
            whole.paste(image, (0, top))
            top += image.height + 6
        return self.add(whole)

    def keep(self, names: Iterable[str]) -> None:
        for name in filter(None, names):
            if (waiting := self.scratch / Path(name).name).exists():
                (self.root / self.folder).mkdir(exist_ok=True)
                waiting.replace(self.root / name)
