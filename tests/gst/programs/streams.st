ReadStream subclass: Cursor [ left [ ^endPtr - ptr + 1 ] skipOne [ ptr := ptr + 1 ] ]
((Cursor on: 'abc') next; skipOne; left) printNl.
"=> 1"
Stream subclass: Countdown [
    | left |
    initialize [ left := 4 ]
    atEnd [ ^left = 0 ]
    next [ ^left := left - 1 ]
]
{ Countdown new contents. Countdown new upTo: 1. Countdown new inject: 0 into: [ :sum :each | sum + each ] } printNl.
"=> ((3 2 1 0 ) (3 2 ) 6 )"
((Countdown new select: [ :each | each odd ]) collect: [ :each | each * 10 ]) contents printNl.
"=> (30 10 )"
both := 'a b' readStream, 'cd'.
{ both upTo: $ . both upToEnd } printNl.
"=> ('a' 'bcd' )"
{ 'a,b' readStream splitAt: $,. '' readStream nextLine. (ReadWriteStream on: 'ab' copy) contents } printNl.
"=> (OrderedCollection ('a' 'b' ) '' 'ab' )"
(String streamContents: [ :out | out cr; nl; << 1; << $a ]) asByteArray printNl.
"=> ByteArray (13 10 49 97 )"
((ReadWriteStream on: String new) nextPutAll: 'all'; readStream) upToEnd printNl.
"=> 'all'"
FileStream extend [ shout: text [ self nextPutAll: text asUppercase; nextPutByte: 33; nl ] ]
FileStream stdout shout: 'hey'.
"=> HEY!"
{ File extensionFor: 'a/b.c'. File extensionFor: 'a/.b'. File stripPathFrom: 'a/b.c'. File pathFor: 'a/b' } printNl.
"=> ('.c' '' 'b.c' 'a' )"
file := Directory working / 'notes.txt'.
file withWriteStreamDo: [ :out | out nextPutAll: 'one'; nl ].
(FileStream open: 'notes.txt' mode: FileStream append) nextPutAll: 'two'; close.
{ file exists. file stripPath. file size. file readStream lines contents } printNl.
"=> (true 'notes.txt' 7 ('one' 'two' ) )"
(Directory working filesMatching: '*.txt') size printNl.
"=> 1"
file remove.
(FileStream open: 'notes.txt' mode: FileStream read ifFail: [ #gone ]) printNl.
"=> #gone"
