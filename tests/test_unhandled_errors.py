"""What a program prints when nothing handles an exception."""

import pytest
from support import BACK_ENDS, call, command_for

PROGRAM = """\
{ module 'Main' { use 'Standard' }
  Bare -> { class { refines CreatableObject } }
  Trouble -> { class { refines Error } }
  main -> { expression Smalltalk arguments first caseOf: {
    [ 'passed' ] -> [ [ Trouble signal: 'boom' ]
      on: Trouble do: [ :e | e pass ] ].
    [ 'ensure' ] -> [ [ #(1) at: 1 ] ensure: [ 'not run' displayNl ] ].
    [ 'bare' ] -> [ [ Bare new greet ] on: Error do: [ 'not run' displayNl ] ].
    [ 'halt' ] -> [ nil halt ].
    [ 'early' ] -> [ late ].
    [ 'notes' ] -> [ { Notification signal: 'quiet'. Warning signal: 'careful' } printNl ] } }
  late -> { expression 1 }
}
"""


@pytest.fixture(scope="module", params=BACK_ENDS)
def run(request, tmp_path_factory):
    source = tmp_path_factory.mktemp("unhandled") / "Main.ms"
    source.write_text(PROGRAM)
    command = command_for(request.param, source)

    def run_case(case):
        result = call([*command, case])
        return result.returncode, result.stdout, result.stderr.removeprefix(f"{source}:")

    return run_case


@pytest.mark.parametrize(
    ("case", "complaint"),
    [
        ("passed", "5: error: Trouble: boom"),
        ("ensure", "7: error: SubscriptOutOfBounds: 1 is not a valid index"),
        ("bare", "8: error: MessageNotUnderstood: Bare does not understand #greet"),
        ("halt", "9: error: Halt: halt"),
        ("early", "10: error: Error: late is read before its expression has run"),
    ],
)
def test_an_error_ends_the_program_where_it_was_first_signalled(run, case, complaint):
    assert run(case) == (1, "", complaint + "\n")


def test_notifications_go_on(run):
    assert run("notes") == (0, "#(nil nil)\n", "11: Warning: careful\n")
