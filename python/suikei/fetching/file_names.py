"""A server's name for a file, made safe for any folder on any system."""

import re
from email.message import Message
from email.utils import collapse_rfc2231_value
from urllib.parse import unquote_to_bytes

from suikei.inputs.files import decoded_name, is_ignored

_MOST_BYTES = 150
_DEVICE = re.compile(r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]|conin\$|conout\$) *(\..*)?", re.IGNORECASE)


def _offered(disposition: str) -> str:
    """The header's bytes arrive as Latin-1. They may be UTF-8 or CP932, plain or percent-encoded."""
    header = Message()
    header["Content-Disposition"] = decoded_name(disposition.encode("latin-1", errors="replace"))
    names = [value for name, value in header.get_params([], "Content-Disposition") if name == "filename"]
    for name in names:
        if isinstance(name, tuple):  # filename*, which goes first
            return collapse_rfc2231_value(name)
    return decoded_name(unquote_to_bytes(names[0])) if names else ""


def safe_name(disposition: str) -> str | None:
    """The name in a Content-Disposition header without its folders, or None if a build could not find it by that."""
    try:
        name = re.split(r"[/\\]", _offered(disposition))[-1]
    except (ValueError, TypeError):
        return None
    name = "".join(letter if letter.isprintable() and letter not in '<>:"|?*' else "_" for letter in name).strip(" .")
    is_usable = name and len(name.encode()) <= _MOST_BYTES and not is_ignored(name) and not _DEVICE.fullmatch(name)
    return name if is_usable else None
