"""The user's classes and extensions in their places among the library's."""

from support import msc


def interpreted(folder, text):
    script = folder / "script.st"
    script.write_text(text)
    return msc("interp", "--dialect", "pharo", script)


def test_extending_a_missing_class_warns_once(tmp_path):
    result = interpreted(tmp_path, "!Nowhere methodsFor: 'a'!\none ^1!\ntwo ^2! !\n3 printNl!\n")
    assert result.stdout == "3\n"
    assert result.stderr.count("warning: Nowhere is not defined") == 1


def test_a_variable_that_is_declared_again_is_a_second_one(tmp_path):
    result = interpreted(
        tmp_path,
        """Object subclass: #Upper instanceVariableNames: 'x' classVariableNames: '' package: ''!
        Upper subclass: #Lower instanceVariableNames: 'x' classVariableNames: '' package: ''!
        !Upper methodsFor: 'a'!
        upper ^x! !
        !Lower methodsFor: 'a'!
        both x := 1. ^{ self upper. x }! !
        Lower new both printNl!
        """,
    )
    assert (result.stdout, result.returncode) == ("#(nil 1)\n", 0)
