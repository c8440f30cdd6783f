#! /usr/bin/env gst
Namespace current: Geometry [
    Object subclass: Box [
        | content |
        <category: 'Examples'>
        <comment: 'Holds one thing.'>
        content: thing [ <category: 'accessing'> content := thing ]
        < other [ ^false ]
        | other [ ^#bar ]
        printOn: stream [ super printOn: stream. stream << '[' << content << ']' ]
    ]
]
Box class extend [ of: thing [ ^self new content: thing ] ]
Box >> open [ ^content ]
(Geometry.Box of: #(1 $a)) printNl. "=> a Box[(1 $a )]"
{ Box new | 1. Box new < 1. (Box of: 3) open. Box of: 4 } printNl. "=> (#bar false 3 a Box[4] )"

Object subclass: #Old instanceVariableNames: 'x' classVariableNames: '' package: 'Old'!
!Old methodsFor: 'old style'!
shout
    ^'hey!'!
operator ^#,!
binding ^#(#{Old})!
x: value x := value! !
Old new shout displayNl! "=> hey!"

Old new operator printNl! "=> #,"

count := 2.
(count*-1) printNl. "=> -2"
{ 1e3. 2d. 1_000. 16rff. $<65>. ##(| n | n := 3. n + 4) } printNl. "=> (1000.0 2.0 1000 255 $A 7 )"
{ 3 / 4. 1 @ 2. 1 -> 'a'. 1 to: 2. 4 sqrt } printNl. "=> (3/4 1@2 1->'a' Interval(1 2) 2.0 )"
(OrderedCollection with: 'a' with: #b) printNl; displayNl.
"=> OrderedCollection ('a' #b )"
"=> OrderedCollection ('a' #b )"
('%1 is %<big|small>2, 100%%' % { 'it'. false }) displayNl. "=> it is small, 100%"
(#('a' 'b') join: ', ') displayNl. "=> a, b"
([ SystemExceptions.InvalidValue signalOn: 1 reason: 'odd' ] on: Error do: [ :e | e messageText ])
    displayNl. "=> Invalid value 1: odd"
