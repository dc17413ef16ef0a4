"""ARQ as a picture."""

from grader.authoring import Canvas, Figure, Pen, display

SHADE = Pen(fill="#ccc")
_SLOT, _LEFT, _HEIGHT = 27.0, 56.0, 15.0
_DAMAGED = 1  # the second try
# The frame that is sent in each frame time, when a cycle lasts four of them.
_SENT = {"stop-and-wait": "1   2   2", "go-back-n": "123452345", "selective": "123452678"}


@display
def arq_timeline(protocol: str) -> Figure:
    """What a protocol sends when frame 2 is damaged, with a cycle of four frame times. For solutions."""
    canvas = Canvas(_LEFT + 12 * _SLOT + 4, 104)
    top, bottom = 6.0, 62.0
    canvas.text(2, top + _HEIGHT / 2, "sender", anchor="start")
    canvas.text(2, bottom + _HEIGHT / 2, "receiver", anchor="start")
    tries = [(slot, name) for slot, name in enumerate(_SENT[protocol]) if name != " "]
    for index, (slot, name) in enumerate(tries):
        x = _LEFT + slot * _SLOT
        discarded = protocol == "go-back-n" and _DAMAGED < index < _DAMAGED + 4
        for left, y in ((x, top), (x + 1.5 * _SLOT, bottom)):
            canvas.rect(left, y, _SLOT, _HEIGHT, SHADE if index == _DAMAGED or discarded else Pen())
            mark = "×" if index == _DAMAGED and y == bottom else ""
            canvas.text(left + _SLOT / 2, y + _HEIGHT / 2, name + mark)
        if index <= _DAMAGED:
            canvas.arrow((x + _SLOT, top + _HEIGHT), (x + 2.5 * _SLOT, bottom))
            canvas.arrow((x + 2.5 * _SLOT, bottom), (x + 4 * _SLOT, top + _HEIGHT), pen=Pen(dash="3 2"))
    canvas.text(
        canvas.width / 2, 94, "Another link, with K = 4. Frame 2 is damaged. Shaded frames are wasted.", 8
    )
    return canvas.figure(f"Frame 2 is damaged, and the sender sends {', '.join(name for _, name in tries)}.")
