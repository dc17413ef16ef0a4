"""The CRCs of real protocols: a long division with a preset, reflections and a final XOR."""

from __future__ import annotations

import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache
from importlib.resources import files

from grader.coding.bits import Bits
from grader.coding.crc import Clock, shift_register
from grader.coding.errors import CodingError
from grader.coding.polynomial import Poly2


@dataclass(frozen=True)
class CrcModel:
    """The generator includes its top bit. `preset` and `final_xor` run from the highest power."""

    name: str
    generator: Poly2
    preset: Bits
    reflect_in: bool
    reflect_out: bool
    final_xor: Bits
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class CrcRun:
    """`fed` has the data bits in the order in which they enter, and `clocks` has one clock for each."""

    fed: Bits
    clocks: tuple[Clock, ...]
    register: Bits
    crc: Bits


@cache
def crc_models() -> tuple[CrcModel, ...]:
    """Every model of the catalogue."""
    lines = files("grader.coding").joinpath("crc_models.txt").read_text("utf-8").splitlines()
    return tuple(_model(*line.split()) for line in lines if not line.startswith("#"))


def _model(name: str, low: str, preset: str, reflected: str, final: str, *aliases: str) -> CrcModel:
    width = int(name.removeprefix("CRC-").partition("/")[0])
    return CrcModel(
        name,
        Poly2(1 << width | int(low, 16)),
        Bits.from_int(int(preset, 16), width),
        reflected in ("in", "both"),
        reflected in ("out", "both"),
        Bits.from_int(int(final, 16), width),
        aliases,
    )


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name).upper()


@cache
def _by_name() -> dict[str, CrcModel]:
    return {_plain(name): model for model in crc_models() for name in (model.name, *model.aliases)}


@lru_cache(maxsize=1)  # every trial draw with a wrong name asks again
def _similar(plain: str) -> list[str]:
    models = _by_name()
    close = [known for known in models if plain and plain in known] or get_close_matches(plain, models)
    return list(dict.fromkeys(models[known].name for known in close))[:4]


def crc_model(name: str) -> CrcModel:
    """The catalogue's model with this name or alias. Capitals and punctuation do not matter.

    >>> crc_model("crc32").name
    'CRC-32/ISO-HDLC'
    """
    models, plain = _by_name(), _plain(name)
    if plain not in models:
        examples = ", ".join(_similar(plain) or ["CRC-8/SMBUS", "CRC-16/XMODEM", "CRC-32/ISO-HDLC"])
        raise CodingError(f"there is no CRC model named '{name[:40]}'. Try a name such as {examples}")
    return models[plain]


def crc_finish(register: Bits, model: CrcModel) -> Bits:
    """The CRC, from what the register holds after the last bit."""
    return (register.reverse() if model.reflect_out else register) ^ model.final_xor


def crc_run(data: Bits, model: CrcModel) -> CrcRun:
    """A model's CRC of some bytes, as `.crc`, with the bits that enter the register as `.fed`.

    >>> hex(crc_run(Bits.from_int(0x313233343536373839, 72), crc_model("CRC-32")).crc.value)
    '0xcbf43926'
    """
    if not len(data) or len(data) % 8:
        raise CodingError(
            f"the data must be whole bytes, but it has {len(data)} bits. "
            "Write two hexadecimal digits for each byte, as in 0x0A31. "
            "For characters such as 123456789, set `text` in place of `data`"
        )
    text, way = str(data), -1 if model.reflect_in else 1
    fed = Bits("".join(text[start : start + 8][::way] for start in range(0, len(text), 8)))
    clocks = shift_register(fed, model.generator, "encoder", model.preset.value)
    register = clocks[-1].state.reverse()
    return CrcRun(fed, clocks, register, crc_finish(register, model))
