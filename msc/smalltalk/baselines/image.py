"""Ordinary packages that Pharo's image happens to hold, so that no baseline asks for them."""

from __future__ import annotations

import re
from typing import NamedTuple

from msc.smalltalk.baselines.addresses import Address
from msc.smalltalk.baselines.evaluation import PHARO_VERSION

_PHARO = Address.parse(f"github://pharo-project/pharo:Pharo{PHARO_VERSION}/src")


class Origin(NamedTuple):
    address: Address
    baseline: str = ""  # which knows the package, and what that requires
    package: str = ""  # where there is none


_ORIGINS = {
    r"STON\w*": Origin(Address.parse("github://svenvc/ston/repository"), baseline="Ston"),
    r"Zn[A-Z]\w+": Origin(Address.parse("github://svenvc/zinc/repository"), "ZincHTTPComponents"),
    "Color": Origin(_PHARO, package="Colors"),
    "Text(?:Attribute|Color|Emphasis|Stream)?": Origin(_PHARO, package="Text-Core"),
    "TextDiffBuilder": Origin(_PHARO, package="Text-Diff"),
    "MD5|SHA1|SHA256|HMAC|CRC|HashFunction": Origin(_PHARO, package="System-Hashing"),
    "(?:LRU|TTL)Cache": Origin(_PHARO, package="System-Caching"),
    "MIME(?:Type|Document)|(?:Base64|QuotedPrintable)MimeConverter": Origin(
        _PHARO, package="Network-MIME"
    ),
}


def origin_of(class_name: str) -> Origin | None:
    return next((each for names, each in _ORIGINS.items() if re.fullmatch(names, class_name)), None)


def undefined(class_name: str) -> str:
    """What to say of a class that nothing defines."""
    origin = origin_of(class_name)
    advice = f": msc fetch brings it from {origin.address.remote}" if origin else ""
    return f"{class_name} is not defined{advice}"
