"""Filling in handouts for paper as a student would on screen, from the fields' names alone."""

import io
from dataclasses import replace

import pikepdf

from grader.paper.fields import Slot, slot_of
from tests.html.papers import HEADING

ON_PAPER = replace(HEADING, hand_in="paper")


def filled(handout, texts):
    """`texts` has the text of each field by its name. Any text ticks a tick box."""
    with pikepdf.open(io.BytesIO(handout)) as pdf:
        fields = {str(field.T): field for field in pdf.Root.AcroForm.Fields}
        for name, text in texts.items():
            field = fields[name]
            if field.FT == "/Btn":
                field.V = field.AS = pikepdf.Name(next(iter(field.AP.N.keys())))
            else:
                assert len(text) <= field.get("/MaxLen", len(text))
                field.V = text
        output = io.BytesIO()
        pdf.save(output)
    return output.getvalue()


def written(form, key, cells):
    """What goes in each field of one part. `cells` has each field's number of cells, or None."""
    slots = {name: slot_of(name) for name in cells}
    texts, used = {}, 0
    for name, slot in slots.items():
        if slot.again:
            continue
        if slot.choice and slot == Slot(slot.label, choice=slot.choice):
            shown = form.show(key) if isinstance(key, str | bool) else "none" * (key in ((), frozenset()))
            texts[name] = "x" * (shown == slot.choice)
        elif (found := _value(form, key, slot)) is None:
            texts[name] = ""
        elif slot.choice:
            texts[name] = "x" * (found[0].show(found[1]) == slot.choice)
        elif not cells[name]:
            texts[name] = found[0].show(found[1])
        else:
            texts[name] = str(getattr(found[1], "bits", found[1]))
            if not (slot.row or slot.item):
                texts[name], used = texts[name][used : used + cells[name]], used + cells[name]
    return texts


def _value(form, key, slot):
    if form.words and key in form.words and (slot.row or slot.item or form.name in ("bits", "integer")):
        return None
    if slot.item:
        return (getattr(form, "items", form), list(key)[slot.item - 1]) if slot.item <= len(key) else None
    if not slot.row:
        return form, key
    if form.name == "table":
        return form.column(slot.column - 1), key[slot.row - 1][slot.column - 1]
    return (form, key[slot.row - 1]) if form.name == "matrix" else (form.items, list(key)[slot.column - 1])
