"""Ordinary packages that Pharo's image happens to hold, so that no baseline asks for them."""

from __future__ import annotations

import re
from typing import NamedTuple

from msc.smalltalk.baselines.addresses import Address


class ImageProject(NamedTuple):
    classes: re.Pattern[str]
    baseline: str
    address: Address


_PROJECTS = [
    ImageProject(re.compile(classes), baseline, Address.parse(address))
    for classes, baseline, address in (
        (r"STON\w*", "Ston", "github://svenvc/ston/repository"),
        (r"Zn[A-Z]\w+", "ZincHTTPComponents", "github://svenvc/zinc/repository"),
    )
]


def project_defining(class_name: str) -> ImageProject | None:
    return next((each for each in _PROJECTS if each.classes.fullmatch(class_name)), None)


def undefined(class_name: str) -> str:
    """What to say of a class that nothing defines."""
    project = project_defining(class_name)
    advice = f": msc fetch brings it from {project.address.remote}" if project else ""
    return f"{class_name} is not defined{advice}"
