"""The example programs, run as their comments say."""

import json

import pytest
from support import BACK_ENDS, ROOT, call, command_for

EXAMPLES = ROOT / "examples"


def example(path):
    @pytest.fixture(scope="module", params=BACK_ENDS)
    def runner(request):
        command = command_for(request.param, EXAMPLES / path)

        def run(*arguments, **options):
            result = call([*command, *arguments], **options)
            return result.returncode, result.stdout, result.stderr

        return run

    return runner


word_frequencies = example("WordFrequencies.ms")
json_format = example("JsonFormat.ms")
ledger = example("ledger/Ledger.ms")


def test_word_frequencies(word_frequencies):
    text = "Été, 'été' - don't\r\nthe THE zoo 42 the don't a"
    expected = "      3 the\n      2 don't\n      2 été\n      1 a\n"
    assert word_frequencies(4, input=text) == (0, expected, "")
    assert word_frequencies() == (0, "", "")
    assert word_frequencies("many") == (2, "", "usage: WordFrequencies [COUNT] < TEXT\n")


def test_json_format_indents_as_python_does(json_format):
    value = {"a": [1, -2.5e-30, {}, [], [None, True]], 'é "\\\n\1': {"b": " ,:]"}, "": False}
    expected = json.dumps(value, indent=2, ensure_ascii=False) + "\n"
    assert json_format(input=json.dumps(value, ensure_ascii=False)) == (0, expected, "")


@pytest.mark.parametrize(
    "text, message",
    [
        ('{"a": 1,\n "b": 01}', "2:7: expected a value"),
        ("[1 2]", "1:4: expected , or ]"),
        ('"open', "1:6: expected a closing quote"),
        ("1 1", "1:3: expected the end"),
    ],
)
def test_json_format_says_where_the_fault_is(json_format, tmp_path, text, message):
    (tmp_path / "bad.json").write_text(text)
    assert json_format("bad.json", cwd=tmp_path) == (1, "", f"bad.json:{message}\n")


LEDGER_REPORT = """\
January 2024                 1400.05
  Rent                       -950.00
  Food                        -49.95
  Salary                     2400.00

February 2024                -950.90
  Rent                       -950.00
  Travel                       -0.90

Balance                       449.15
"""


def test_ledger(ledger):
    assert ledger(EXAMPLES / "ledger" / "statement.csv") == (0, LEDGER_REPORT, "")


def test_ledger_names_the_row_that_it_cannot_read(ledger, tmp_path):
    (tmp_path / "bad.csv").write_text("amount,category,date\n\n1,Food,2023-02-29\n")
    message = "bad.csv: row 3: February 2023 has no day 29\n"
    assert ledger("bad.csv", cwd=tmp_path) == (1, "", message)
