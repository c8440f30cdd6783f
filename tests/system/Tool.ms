"One program for all the tests of the outside world. Its first argument chooses what it does."
{ module 'Tool'
  { use 'Standard' }

  attempt -> { expression [ :action |
    action on: FileException do: [ :error | error description displayNl ] ] }

  Commands -> {
    class { refines Object }
    class { behavior
      arguments: -> [ :words | words printNl ]
      environment: -> [ :names | names do: [ :name | (Smalltalk getenv: name) printNl ] ]
      exit: -> [ :words |
        [ Transcript show: 'last'. Smalltalk exit: words first asInteger ]
          ensure: [ 'ensure' displayNl ] ]
      characters: -> [ :codes | | text |
        text := String withAll: (codes collect: [ :code | code asInteger asCharacter ]).
        Transcript nextPutAll: text; nextPut: text last.
        Transcript binary nextPutAll: #[0 255].
        Transcript nextPut: $..
        Stderr nextPutAll: text ]
      interleave: -> [ :none |
        Transcript show: 'a'. Stderr show: 'b'. Transcript show: 'c'. nil error: 'd' ]
      prompt: -> [ :none | Transcript show: 'name? '; showCr: 'hello ', Stdin nextLine ]
      lineThenSleep: -> [ :none | 'early' displayNl. 10 minutes wait ]
      flood: -> [ :paths | | line |
        paths do: [ :path | path asFileReference writeStream nextPutAll: 'kept' ].
        line := String new: 4096 withAll: $y.
        [ line displayNl ] repeat ]
      handleFull: -> [ :none |
        [ Transcript show: 'x'; flush ] on: FileException do: [ :error |
          Stderr show: error reason ] ]
      copyBytes: -> [ :none | Transcript binary nextPutAll: Stdio binaryStdin upToEnd ]

      lines: -> [ :paths |
        paths
          ifEmpty: [ Stdin lines printNl ]
          ifNotEmpty: [
            paths do: [ :path | (path asFileReference readStreamDo: #lines) printNl ] ] ]
      cat: -> [ :paths | paths do: [ :path | Transcript show: path asFileReference contents ] ]
      seek: -> [ :paths | | file |
        file := paths first asFileReference.
        file readStreamDo: [ :in |
          { in size. in position: 65530; nextLine. in position. in back. in reset; next: 2.
            in setToEnd; next } printNl ].
        file binaryReadStreamDo: [ :in |
          { in size. in position: 70000; next. in position: 1; next.
            in position: 65535; next: 2 } printNl ] ]
      leaveOpen: -> [ :paths |
        paths first asFileReference writeStream nextPutAll: 'kept'.
        paths size > 1 ifTrue: [ nil error: 'the end' ] ]
      write: -> [ :paths | | file |
        file := paths first asFileReference.
        file writeStreamDo: [ :out | out << 'a long first version' ].
        file writeStreamDo: [ :out | out << 'é'; print: 1 ].
        file appendStreamDo: [ :out | out << 2 ].
        file binaryWriteStreamDo: [ :out | out setToEnd; nextPut: 255 ].
        (file, 'empty') writeStreamDo: [ :out | out << 'old' ]; writeStreamDo: [ :out | ].
        { file size. file binaryContents. (file, 'empty') size } printNl ]

      folders: -> [ :none | | top |
        top := 'top' asFileReference.
        (top / 'b' / 'c') ensureCreateDirectory; ensureCreateDirectory.
        (top / 'a.txt') ensureCreateFile; copyTo: top / 'b'; renameTo: 'z.txt'.
        (top allChildren collect: #pathString) printNl.
        { top files size. top directories size. (top allChildrenMatching: '*.txt') size.
          (top / 'link') isSymlink } printNl.
        'top/link/' asFileReference deleteAll.
        top deleteAll; ensureDelete.
        top exists printNl ]
      eachChild: -> [ :none | '.' asFileReference children do: [ :each | each contents displayNl ] ]
      paths: -> [ :none | | file |
        file := '/a/./b/../c.tar.gz' asFileReference.
        { file fullName. file basename. file extension. file basenameWithoutExtension.
          '.profile' asFileReference extension } printNl.
        ({
          'x/y' asFileReference parent. 'x' asFileReference parent parent.
          FileSystem root parent / 'x'.
          file relativeTo: '/a/d'. 'x/y.c' asFileReference withExtension: 'o' }
          collect: #pathString) printNl.
        ('x' asFileReference = (FileSystem workingDirectory / 'x')) printNl ]
      failures: -> [ :none | | file |
        file := 'folder/file' asFileReference ensureCreateFile.
        attempt
          value: [ 'absent' asFileReference contents ];
          value: [ file parent contents ];
          value: [ 'absent/file' asFileReference writeStream ];
          value: [ file createDirectory ];
          value: [ (file / 'below') ensureCreateDirectory ];
          value: [ file children ];
          value: [ file parent delete ];
          value: [ file copyTo: file ];
          value: [ 'other' asFileReference ensureCreateFile moveTo: file ];
          value: [ (file writeStreamDo: #yourself) nextPut: $x ];
          value: [ (file readStreamDo: #yourself) next ];
          value: [ '/dev/full' asFileReference writeStreamDo: [ :out | out nextPut: $x ] ];
          value: [ (String value: 0) asFileReference delete ] ]

      localTimes: -> [ :none |
        (DateAndTime fromUnixTime: 1000000000) printNl.
        (DateAndTime year: 2001 month: 1 day: 1) printNl.
        DateAndTime now asUnixTime printNl ]
    }
  }

  "Literal selectors, since performing a computed one would link the whole library."
  commands -> { expression #(
    arguments: environment: exit: characters: interleave: prompt: lineThenSleep: flood: handleFull:
    copyBytes: lines: cat: seek: leaveOpen: write: folders: eachChild: paths: failures:
    localTimes:) }

  main -> { expression [ | words |
    words := Smalltalk arguments.
    Commands
      perform: (commands detect: [ :selector | selector allButLast = words first ])
      with: words allButFirst
  ] value }
}
