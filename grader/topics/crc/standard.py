"""The CRCs of the catalogue: functions, draws and worked steps."""

from dataclasses import replace
from typing import Any

from grader.authoring import Block, Prose, Stream, Table, display, draw, expose, function
from grader.coding.bits import Bits
from grader.coding.crc_models import CrcModel, crc_finish, crc_model, crc_models, crc_run
from grader.topics.notation import as_bits, as_hex

expose(crc_model, crc_run, crc_finish)

_BY_BIT = 2  # the most bytes that are worked bit by bit
_ROWS = 32


@function
def crc_without(data: Bits, model: CrcModel, *settings: str) -> Bits | None:
    """A mistake: the CRC when the named settings of the model are ignored. None if it uses none of them."""
    zeros = Bits.from_int(0, model.generator.degree)
    plain: dict[str, Any] = {"preset": zeros, "reflect_in": False, "reflect_out": False, "final_xor": zeros}
    other = replace(model, **{name: value for name, value in plain.items() if name in settings})
    return None if other == model else crc_run(data, other).crc


@function
def crc_text_bytes(text: str) -> Bits:
    """The bytes of a text, in UTF-8."""
    return Bits("".join(f"{byte:08b}" for byte in text.encode()))


@draw
def crc_random_model(stream: Stream) -> str:
    """The name of a CRC-8 that is more than a plain division."""
    eight = [model for model in crc_models() if model.generator.degree == 8]
    return stream.pick([m.name for m in eight if m.preset.value or m.reflect_in or m.final_xor.value])


@display
def crc_model_table(model: CrcModel) -> Table:
    """A model's settings, as a catalogue lists them."""
    low = model.generator.bits[1:]
    header = ["Width", "Poly", "Preset", "Reflect input", "Reflect output", "Final XOR"]
    poly, preset, final_xor = map(as_hex, (low, model.preset, model.final_xor))
    return Table(header, [[len(low), poly, preset, model.reflect_in, model.reflect_out, final_xor]])


@display
def crc_model_working(data: Bits, model: CrcModel) -> list[Block]:
    """The register after each bit of a short message, or after each byte of a longer one."""
    run, count = crc_run(data, model), len(data) // 8
    held = [model.preset, *(clock.state.reverse() for clock in run.clocks)]
    write = as_bits if model.generator.degree <= 16 else as_hex
    stride = -(-count // _ROWS)
    rows = []
    for end in (*range(8 * stride, len(data), 8 * stride), len(data)):
        byte = slice(end - 8, end)
        rows.append((end // 8, as_hex(data[byte]), run.fed[byte], write(held[end - 8]), write(held[end])))
    blocks: list[Block] = [
        Table(["Byte", "Value", "Enters as", "Register before", "Register after"], rows, row_headers=True)
    ]
    if count <= _BY_BIT and model.generator.degree <= 16:
        header, steps = [], []
        for start in range(0, len(data), 8):
            header += [f"Byte {start // 8 + 1}: bit", "Feedback", "Register"]
        for bit in range(8):
            clocks = run.clocks[bit::8]
            steps.append([cell for c in clocks for cell in (c.bit, c.feedback, as_bits(c.state.reverse()))])
        blocks += [Prose("Bit by bit, the register changes as follows."), Table(header, steps)]
    return blocks
