"""The kinds of file that copiers and phones make."""

import io
import struct
import zipfile
from pathlib import Path

import numpy as np
import pikepdf
import pytest
from PIL import Image, ImageOps

from grader import limits
from grader.errors import InputError
from grader.sheets.scan import images
from tests.course import Course, kinds
from tests.scan.conftest import MIXED, TWO_PAGES

UPRIGHT = Image.new("L", (120, 160), 255)
UPRIGHT.paste(0, (0, 0, 60, 40))
ON_ITS_SIDE = UPRIGHT.rotate(90, expand=True)
BLACK = Image.new("L", UPRIGHT.size)
TURN = Image.Exif()
TURN[274] = 6  # to be shown a quarter turn clockwise


def saved(image, kind, **options):
    data = io.BytesIO()
    image.copy().save(data, kind, **options)
    return data.getvalue()


def group_4():
    data = saved(ImageOps.invert(UPRIGHT).convert("1"), "TIFF", compression="group4")
    tags = Image.open(io.BytesIO(data)).tag_v2
    return data[tags[273][0] :][: tags[279][0]]


def jbig2():
    """ITU-T T.88: a page's information, and one generic region that is coded as a fax is."""
    area = struct.pack(">IIII", *UPRIGHT.size, 0, 0)
    segments = ((48, area + bytes(3)), (38, area + b"\0\1" + group_4()))
    return b"".join(
        struct.pack(">IBBBI", n, kind, 0, 1, len(data)) + data for n, (kind, data) in enumerate(segments)
    )


def pdf_of(data, coding, bits=8, size=UPRIGHT.size, rotate=0, text=b"", **entries):
    pdf, out = pikepdf.new(), io.BytesIO()
    picture = pdf.make_stream(data, Width=size[0], Height=size[1], BitsPerComponent=bits, **entries)
    picture.Subtype, picture.ColorSpace = pikepdf.Name.Image, pikepdf.Name.DeviceGray
    picture.Filter = pikepdf.Name(f"/{coding}Decode")
    font = pikepdf.Dictionary(Subtype=pikepdf.Name.Type1, BaseFont=pikepdf.Name.Helvetica)
    page = pdf.add_blank_page(page_size=size)
    page.Resources = pikepdf.Dictionary(XObject={"/A": picture}, Font={"/F": font})
    page.Contents, page.Rotate = pdf.make_stream(b"q %d 0 0 %d 0 0 cm /A Do Q " % size + text), rotate
    pdf.save(out)
    return out.getvalue()


def deep(step):
    return Image.fromarray(np.asarray(UPRIGHT).astype(np.uint16) * step)


FILES = {
    "turned JPEG": lambda: saved(ON_ITS_SIDE, "JPEG", exif=TURN),
    "CMYK JPEG": lambda: saved(UPRIGHT.convert("CMYK"), "JPEG"),
    "16-bit PNG": lambda: saved(deep(257), "PNG"),
    "12 bits in 16": lambda: saved(deep(16), "TIFF"),
    "transparent PNG": lambda: saved(Image.merge("LA", (BLACK, ImageOps.invert(UPRIGHT))), "PNG"),
    "G4 TIFF": lambda: saved(UPRIGHT.convert("1"), "TIFF", compression="group4"),
    "fax": lambda: saved(UPRIGHT.resize((120, 80)).convert("1"), "TIFF", compression="group3", dpi=(204, 98)),
    "CCITT": lambda: pdf_of(group_4(), "CCITTFax", 1, DecodeParms={"/K": -1, "/Columns": 120}),
    "JBIG2": lambda: pdf_of(jbig2(), "JBIG2", 1),
    "JPX": lambda: pdf_of(saved(UPRIGHT, "JPEG2000"), "JPX"),
    "turned PDF": lambda: pdf_of(saved(ON_ITS_SIDE, "JPEG"), "DCT", size=(160, 120), rotate=90),
    "OCR text": lambda: pdf_of(saved(UPRIGHT, "JPEG"), "DCT", text=b"BT 3 Tr /F 90 Tf (1a: 2) Tj ET"),
}


def assert_is_upright(path):
    assert images.is_scan(path) and images.page_count(path) == 1
    image = images.page_image(path, 1)
    assert image.width / image.height == pytest.approx(3 / 4, abs=0.01)
    assert np.abs(np.asarray(image.resize(UPRIGHT.size), int) - UPRIGHT).mean() < 3


@pytest.mark.parametrize("kind", FILES)
def test_each_kind_of_file_gives_the_same_page(tmp_path, kind):
    (tmp_path / "scan").write_bytes(FILES[kind]())
    assert_is_upright(tmp_path / "scan")


def test_a_heic_photo():
    """The file is ON_ITS_SIDE with TURN, as pillow-heif saves it."""
    pytest.importorskip("pi_heif")
    assert_is_upright(Path(__file__).parents[1] / "data/scans/turned.heic")


def test_a_damaged_page_of_a_pdf_is_no_blank_back(tmp_path):
    (tmp_path / "damaged").write_bytes(pdf_of(b"junk" * 99, "DCT"))
    with pytest.raises(InputError, match="damaged"):
        images.page_image(tmp_path / "damaged", 1)
    (tmp_path / "blank").write_bytes(pdf_of(saved(ImageOps.invert(BLACK), "JPEG"), "DCT"))
    assert images.page_image(tmp_path / "blank", 1).getextrema() == (255, 255)


def test_a_tiff_that_is_cut_short_is_refused(tmp_path):
    data = saved(UPRIGHT, "TIFF", save_all=True, append_images=[BLACK.copy()], compression="tiff_lzw")
    (tmp_path / "scan").write_bytes(data[: len(data) * 2 // 3])
    with pytest.raises(InputError, match="cut short"):
        images.page_count(tmp_path / "scan")


@pytest.mark.parametrize(("pages", "is_scan"), [(limits.PDF_PAGES, False), (limits.PDF_PAGES + 1, True)])
def test_a_pdf_that_is_too_long_for_typed_work_is_a_scan(tmp_path, pages, is_scan):
    with pikepdf.new() as pdf:
        for _ in range(pages):
            pdf.add_blank_page()
        pdf.save(tmp_path / "scan")
    assert images.is_scan(tmp_path / "scan") == is_scan


def test_pages_in_one_long_picture_are_not_shrunk_too_far(quiz, monkeypatch):
    monkeypatch.setattr(images, "_PHOTO_SIDE", 1400)
    both = Image.new("L", (1700, 4400))
    for number in (1, 2):
        both.paste(quiz.page("s1", number), (0, 2200 * (number - 1)))
    heights, real = [], images.page_image
    monkeypatch.setattr(images, "page_image", lambda *page: heights.append((im := real(*page)).height) or im)
    monkeypatch.setattr("grader.workers._new_pool", lambda size: None)
    assert kinds(quiz.grade(quiz.scan("both.png", both))) == []
    assert (quiz.scores()["s1"], heights[-1]) == ("8", 4400)


def test_pages_from_another_assignment_make_one_item(quiz):
    other = Course(quiz.folder / "other", TWO_PAGES.replace("a secret", "another"), 1)
    other.write("mixed.yaml", MIXED + "# changed\n")
    other.edit("hw.yaml", "0xE4F", "0xA4F")
    other.generate(format="pdf")
    [item] = other.grade(quiz.scan("a.tif", quiz.page("s1", 1), quiz.page("s1", 2))).review
    assert (item.kind, item.reason[:19]) == ("other-assignment", "2 pages of the file")
    assert (other.run / item.picture).exists()


def test_photos_in_the_downloads_of_canvas_blackboard_and_brightspace(quiz):
    """Each is checked against the student whom its system names."""
    photo = quiz.scan("photo.png", quiz.page("s1", 1))
    for number, name in enumerate(
        (
            "samplestudent2_4102_88_IMG.png",
            "Quiz_s2_attempt_2026-02-09-21-05-11_IMG.png",
            "52-31 - Sample Student 2 - Feb 9, 2026 905 PM/IMG.png",
        )
    ):
        with zipfile.ZipFile(quiz.folder / f"{number}.zip", "w") as archive:
            archive.write(photo, name)
        assert ("s2", "", "conflict") in kinds(quiz.grade(quiz.folder / f"{number}.zip", fresh=True))
