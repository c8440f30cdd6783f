"""Files on the disk, as Pharo, Squeak and Cuis code reaches them."""

import pytest
from support import call, command_for, msc

SCRIPT = """
| show stream folder |
show := [ :object | Transcript print: object; cr ].

"A stream that moves leaves the rest of the file, and one that only writes replaces it."
'cut.txt' asFileReference writeStreamDo: [ :out | out << 'longer' ].
'cut.txt' asFileReference writeStreamDo: [ :out | out << 'b' ].
'cut.txt' asFileReference contents = 'b' ifFalse: [ Smalltalk exit: 3 ].
'old.txt' asFileReference writeStreamDo: [ :out | out << 'é'; position: 4; << '-' ].
'cut.txt' asFileReference writeStreamDo: [ :out | out << 'long'; truncate; << 'a' ].
show value: ([ 'none' asFileReference readStream ] on: FileException do: [ :e | e fileName ]).
show value: ('tree' asFileReference allChildren collect: #basename).
'tree' asFileReference deleteAll.

"Squeak reads and writes one stream."
stream := FileStream forceNewFileNamed: 'both.txt'.
stream nextPutAll: 'aéc'; reset.
show value: { stream next. stream peek. stream binary next. stream size }.
stream skip: 1; nextPut: 100; ascii.
show value: stream contentsOfEntireFile.
show value: ([ stream next ] on: FileException do: [ :e | e messageText ]).
show value: (StandardFileStream readOnlyFileNamed: 'both.txt' do: [ :in | in upToEnd size ]).
show value: ([ FileStream newFileNamed: 'both.txt' ] on: FileExists do: [ #taken ]).

folder := (FileDirectory default directoryNamed: 'made') assureExistence.
folder fileNamed: 'one' do: [ :out | out nextPutAll: '1' ].
'made/two' asFileEntry textContents: 'long'; textContents: '2'; appendContents: '!'.
show value: folder fileNames.
show value: (DirectoryEntry currentDirectory / 'made' // 'two') fileContents.
"""

OUTPUT = """\
'none'
#('tree' 'link')
#($a $é 195 4)
'aéd'
'the stream on both.txt is closed'
4
#taken
#('one' 'two')
'2!'
"""


@pytest.mark.parametrize("way", ["interp", "O0"])
def test_files_on_the_disk(way, tmp_path):
    script, kept = tmp_path / "script.st", tmp_path / "kept"
    script.write_text(SCRIPT, encoding="utf-8")
    (tmp_path / "old.txt").write_text("0123456")
    (tmp_path / "tree").mkdir()
    kept.mkdir()
    (kept / "file").touch()
    (tmp_path / "tree" / "link").symlink_to(kept)

    result = call(command_for(way, script, "--dialect", "pharo"), cwd=tmp_path)

    assert (result.stdout, result.stderr) == (OUTPUT, "")
    assert (tmp_path / "old.txt").read_text(encoding="utf-8") == "é23-56"
    assert (tmp_path / "cut.txt").read_text() == "a"
    assert (kept / "file").exists()
    assert not (tmp_path / "tree").exists()


def test_zinc_wraps_the_standard_streams(tmp_path):
    script = tmp_path / "echo.st"
    script.write_text(
        """(ZnNewLineWriterStream on: (ZnCharacterWriteStream on: Stdio stdout))
            nextPutAll: (ZnCharacterReadStream on: Stdio stdin) nextLine reversed; cr; flush"""
    )
    result = msc("interp", "--dialect", "pharo", script, input="aé\nb")
    assert (result.stdout, result.stderr) == ("éa\n", "")
