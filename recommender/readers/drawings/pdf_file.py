"""Opens a PDF file, and refuses one that is cut off, locked or too large once unpacked."""

import io
import zlib
from collections.abc import Iterator
from itertools import islice
from typing import Any

from pdfminer import pdftypes
from pdfminer.ascii85 import ascii85decode, asciihexdecode
from pdfminer.lzw import LZWDecoder
from pdfminer.pdfdocument import PDFDocument, PDFEncryptionError
from pdfminer.pdfpage import PDFPage
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import PDFStream
from pdfminer.psparser import PSKeyword
from pdfminer.runlength import rldecode

from recommender.model import limits
from recommender.model.errors import InputError
from recommender.readers.drawings.labels import Reading

_TAIL = 2048  # The end marker lies within this many bytes of the end.
_CHUNK = 1 << 22
_RUN_LENGTH_GROWTH = 64  # at most: two bytes stand for up to 128


def open_pdf(data: bytes, reading: Reading) -> list[PDFPage]:
    # pdfminer would read what is left of a file, and keep quiet about the rest.
    if b"%%EOF" not in data.rstrip(b"\0 \r\n")[-_TAIL:]:
        raise InputError(reading.name, "drawings.damaged")
    try:
        document = PDFDocument(_Parser(data[max(0, data.find(b"%PDF-")) :], reading))
    except PDFEncryptionError:
        raise InputError(reading.name, "drawings.encrypted") from None
    pages = list(islice(PDFPage.create_pages(document), limits.DRAWING_PAGES + 1))
    reading.count_sheets(len(pages))
    tree = pdftypes.dict_value(document.catalog.get("Pages"))
    if not pages or len(pages) < pdftypes.int_value(tree.get("Count")):
        raise InputError(reading.name, "drawings.damaged")
    return pages


class _Parser(PDFParser):
    def __init__(self, data: bytes, reading: Reading) -> None:
        super().__init__(io.BytesIO(data))
        self.reading = reading

    def do_keyword(self, pos: int, token: PSKeyword) -> None:
        super().do_keyword(pos, token)
        if token is self.KEYWORD_STREAM and self.curstack:
            start, stream = self.curstack[-1]
            if isinstance(stream, PDFStream):
                self.curstack[-1] = (start, _MeasuredStream(stream, self.reading))


class _MeasuredStream(PDFStream):
    """pdfminer unpacks without a limit, and takes a damaged stream for an empty one."""

    def __init__(self, stream: PDFStream, reading: Reading) -> None:
        super().__init__(stream.attrs, stream.rawdata or b"", stream.decipher)
        self.reading = reading

    def decode(self) -> None:
        data = self.rawdata or b""
        if self.decipher:
            data = self.decipher(self.objid or 0, self.genno or 0, data, self.attrs)
        for method, _ in self.get_filters():
            chunks = []
            for chunk in self._unpack(method, data):
                self.reading.count_unpacked(len(chunk))
                chunks.append(chunk)
            data = b"".join(chunks)
        super().decode()

    def _unpack(self, method: Any, data: bytes) -> Iterator[bytes]:
        if method in pdftypes.LITERALS_FLATE_DECODE:
            yield from _inflate(data)
        elif method in pdftypes.LITERALS_LZW_DECODE:
            yield from LZWDecoder(io.BytesIO(data)).run()
        elif method in pdftypes.LITERALS_ASCII85_DECODE:
            yield ascii85decode(data)
        elif method in pdftypes.LITERALS_ASCIIHEX_DECODE:
            yield asciihexdecode(data)
        elif method in pdftypes.LITERALS_RUNLENGTH_DECODE:
            self.reading.count_unpacked(_RUN_LENGTH_GROWTH * len(data))
            yield rldecode(data)
        else:  # The other methods are for pictures, which are never unpacked here.
            raise InputError(self.reading.name, "drawings.damaged")


def _inflate(data: bytes) -> Iterator[bytes]:
    inflater = zlib.decompressobj()
    chunk = inflater.decompress(data, _CHUNK)
    while chunk:
        yield chunk
        chunk = b"" if inflater.eof else inflater.decompress(inflater.unconsumed_tail, _CHUNK)
    if data.strip() and not inflater.eof:
        raise zlib.error("the stream is cut off")
