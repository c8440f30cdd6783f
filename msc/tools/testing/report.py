"""The outcomes of tests, for people and as JUnit XML."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from textwrap import indent
from xml.etree import ElementTree

from msc.tools.testing.runner import Outcome, Status

_LABELS = {
    Status.PASSED: "passed",
    Status.FAILURE: "FAILED",
    Status.ERROR: "ERROR",
    Status.SKIPPED: "skipped",
    Status.EXPECTED_FAILURE: "failed as expected",
    Status.UNEXPECTED_PASS: "FAILED",
}
_JUNIT_TAGS = {
    Status.FAILURE: "failure",
    Status.ERROR: "error",
    Status.SKIPPED: "skipped",
    Status.EXPECTED_FAILURE: "skipped",
    Status.UNEXPECTED_PASS: "failure",
}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def describe(outcome: Outcome) -> str:
    """A heading that editors can jump from, then the reason and what the test printed."""
    lines = [f"{outcome.location}: {_LABELS[outcome.status]} {outcome.test.name}"]
    if outcome.text:
        lines.append(indent(outcome.text, "    "))
    if outcome.output:
        lines.append(indent(outcome.output.removesuffix("\n"), "    | ", lambda line: True))
    return "\n".join(lines)


def summary(outcomes: Sequence[Outcome]) -> Iterator[str]:
    counts = Counter(outcome.status for outcome in outcomes)
    neither = [each for each in (Status.SKIPPED, Status.EXPECTED_FAILURE) if counts[each]]
    if neither:
        yield ", ".join(f"{counts[status]} {_LABELS[status]}" for status in neither)
    failed = sum(outcome.status.has_failed for outcome in outcomes)
    yield f"{counts[Status.PASSED]} passed, {failed} failed"


def junit_xml(outcomes: Sequence[Outcome]) -> bytes:
    root = ElementTree.Element("testsuites", _totals(outcomes))
    for owner, group in groupby(outcomes, lambda outcome: outcome.test.owner):
        members = list(group)
        suite = ElementTree.SubElement(root, "testsuite", {"name": owner.name, **_totals(members)})
        suite.extend(_test_case(outcome) for outcome in members)
    ElementTree.indent(root)
    document = _NOT_XML.sub(_spelled_out, ElementTree.tostring(root, encoding="unicode"))
    # A parser would read a bare carriage return as a line feed.
    document = document.replace("\r", "&#13;")
    return f'<?xml version="1.0" encoding="utf-8"?>\n{document}\n'.encode()


def _spelled_out(forbidden: re.Match[str]) -> str:
    return ascii(forbidden[0])[1:-1]


def _totals(outcomes: Sequence[Outcome]) -> dict[str, str]:
    tags = Counter(_JUNIT_TAGS.get(outcome.status) for outcome in outcomes)
    return {
        "tests": str(len(outcomes)),
        "failures": str(tags["failure"]),
        "errors": str(tags["error"]),
        "skipped": str(tags["skipped"]),
        "time": f"{sum(outcome.seconds for outcome in outcomes):.3f}",
    }


def _test_case(outcome: Outcome) -> ElementTree.Element:
    test = outcome.test
    case = ElementTree.Element("testcase", classname=test.owner.name, name=test.selector)
    case.set("time", f"{outcome.seconds:.3f}")
    file, _, line = test.location.rpartition(":")
    case.attrib.update(file=file, line=line)
    if outcome.status in _JUNIT_TAGS:
        reason = ElementTree.SubElement(case, _JUNIT_TAGS[outcome.status], message=outcome.text)
        reason.text = f"{outcome.location}: {outcome.text}"
    if outcome.output:
        ElementTree.SubElement(case, "system-out").text = outcome.output
    return case
