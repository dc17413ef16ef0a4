"""The pages of a scan or photo as grey images, one at a time."""

from __future__ import annotations

import struct
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image, ImageOps

from grader import limits
from grader.errors import InputError
from grader.files.bounds import TooLarge
from grader.sheets.carriers import is_pdf, is_picture
from grader.sheets.pdf.reading import PDF_LOCK

PDF_SIDE = 2200  # pixels along a PDF page, which is 200 to the inch
TWO_TONES = "two tones"  # in the `info` of a page's image: whether it was scanned in black and white

_PHOTO_SIDE = 1900  # a photo is shrunk by a whole factor, to no less than this
_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP", "GIF")
_PAGES_TRIED = 3
_DAMAGED = "the picture is damaged, cut short or of an unknown kind. Scan it or ask for it again."
_NEEDS_HEIF = (
    "this photo is in HEIC format. Run `pip install pi-heif` and grade it again, or save it as JPEG."
)


def is_scan(path: Path) -> bool:
    """Whether a file is a picture, or a PDF that is made of pictures or is too long for typed work."""
    if not _is_pdf(path):
        return is_picture(_start(path))
    try:
        with _pdf(path) as pdf:
            if len(pdf) > limits.PDF_PAGES:
                return True
            tried = range(min(len(pdf), _PAGES_TRIED))
            return not pdf.get_formtype() and any(_is_picture(pdf[n]) for n in tried)
    except pypdfium2.PdfiumError:
        return False  # the reader of typed PDFs says what is wrong


def page_count(path: Path) -> int:
    if _is_pdf(path):
        with _pdf(path) as pdf:
            count = len(pdf)
    else:
        with _image(path) as image:  # the further frames of other formats are previews or depth maps
            count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    if count > limits.SCAN_PAGES:
        raise TooLarge(f"the scan is over the limit of {limits.SCAN_PAGES:,} pages. Split it.")
    return count


def page_image(path: Path, number: int, sheets: int = 1) -> Image.Image:
    """Pages count from 1. The image has enough pixels to show `sheets` pieces of paper."""
    if _is_pdf(path):
        with pdf_page(path, number) as page:
            drawn: Image.Image = rendered(page, PDF_SIDE * min(sheets**0.5, 2)).to_pil().convert("L")
            if drawn.getextrema() == (255, 255):
                _check_pictures(page)
            depths = {picture.get_metadata().bits_per_pixel for picture in _pictures(page)}
        drawn.info[TWO_TONES] = depths == {1} or _has_two_tones(drawn)
        return drawn
    with _image(path) as image:
        image.seek(number - 1)
        _check_size(*image.size)
        factor = _shrinking(image, sheets)
        image.draft("L", (image.width // factor, image.height // factor))
        across, down = map(float, image.info.get("dpi", (1, 1)))
        grey = _grey(ImageOps.exif_transpose(image) or image)
    two_tones = _has_two_tones(grey)
    if down > 1 and across > 1.5 * down:  # a fax has pixels that are not square
        grey = grey.resize((grey.width, round(grey.height * min(across / down, 2))))
    grey = grey.reduce(_shrinking(grey, sheets))
    grey.info[TWO_TONES] = two_tones
    return grey


def _shrinking(image: Image.Image, sheets: int) -> int:
    return max(max(image.size) // (_PHOTO_SIDE * sheets), 1)


def _check_pictures(page: pypdfium2.PdfPage) -> None:
    """PDFium draws nothing for a damaged picture, so its page would pass for a blank back."""
    try:
        for picture in _pictures(page):
            picture.get_bitmap()
    except pypdfium2.PdfiumError:
        raise InputError(_DAMAGED) from None


def _has_two_tones(image: Image.Image) -> bool:
    counts = image.histogram()
    return sum(counts[60:196]) < 0.25 * sum(counts[:60])


@contextmanager
def pdf_page(path: Path, number: int, forms: bool = False) -> Iterator[pypdfium2.PdfPage]:
    """The file is opened for each page, since PDFium keeps all that it has read."""
    with _pdf(path) as pdf:
        if forms:  # so that what is typed into the fields is drawn
            pdf.init_forms()
        page = pdf[number - 1]
        for picture in _pictures(page):
            _check_size(*picture.get_px_size())
        yield page


def rendered(page: pypdfium2.PdfPage, side: float = PDF_SIDE) -> pypdfium2.PdfBitmap:
    """With any ink that was drawn on it."""
    return page.render(scale=side / max(page.get_size()), grayscale=True)


def _is_pdf(path: Path) -> bool:
    return is_pdf(_start(path))


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(1024)


@contextmanager
def _pdf(path: Path) -> Iterator[pypdfium2.PdfDocument]:
    with PDF_LOCK, closing(pypdfium2.PdfDocument(path)) as pdf:
        yield pdf


def _pictures(page: pypdfium2.PdfPage) -> list[pypdfium2.PdfImage]:
    return list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))


def _is_picture(page: pypdfium2.PdfPage) -> bool:
    """Whether pictures cover most of the page. A copier may add text that it has recognised."""
    boxes = (picture.get_bounds() for picture in _pictures(page))
    covered = sum((right - left) * (top - bottom) for left, bottom, right, top in boxes)
    return bool(covered > 0.6 * page.get_width() * page.get_height())


@contextmanager
def _image(path: Path) -> Iterator[Image.Image]:
    formats: tuple[str, ...] = _FORMATS
    if _start(path)[4:].startswith((b"ftyphe", b"ftypmif1", b"ftypmsf1")):
        try:
            import pi_heif
        except ImportError:
            raise InputError(_NEEDS_HEIF) from None
        pi_heif.register_heif_opener()
        formats = ("HEIF",)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of large images and of odd tags
            with Image.open(path, formats=formats) as image:
                _check_size(*image.size)
                yield image
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise _too_large() from None
    except (OSError, ValueError, SyntaxError, EOFError, TypeError, struct.error):
        raise InputError(_DAMAGED) from None


def _check_size(width: int, height: int) -> None:
    if width * height > limits.SCAN_PIXELS:
        raise _too_large()


def _too_large() -> TooLarge:
    return TooLarge(
        f"the picture is over the limit of {limits.SCAN_PIXELS // 10**6} million pixels. "
        "Scan it again at 200 or 300 dpi."
    )


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16 bits, of which a scanner may use only 12
        values = np.asarray(image)
        return Image.fromarray((values >> max(int(values.max()).bit_length() - 8, 0)).astype(np.uint8))
    if "A" in image.mode or "transparency" in image.info:
        with suppress(ValueError):
            white = Image.new("RGBA", image.size, "white")
            image = Image.alpha_composite(white, image.convert("RGBA"))
    return image.convert("L")
