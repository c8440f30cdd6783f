"Variables of every kind."
Object subclass: Account [
    | balance size |
    Opened := 0.
    Account class [ | made | made [ ^made ] note [ made := (made ifNil: [ 0 ]) + 1 ] ]
    Account class >> opened [ ^Opened ]
    initialize [ balance := 0. size := #small. Opened := Opened + 1. self class note ]
    balance [ ^balance ]
    size [ ^size ]
    deposit: amount [ amount < 0 ifTrue: [ amount := 0 ]. balance := balance + amount ]
    _balance [ ^'a method, not the variable' ]
]
Account subclass: Savings [
    | rate |
    initialize [ super initialize. rate := 2 ]
    deposit: amount [ ^super deposit: amount * rate ]
]
| a |
a := Savings new.
((a deposit: 5) == a) printNl. "=> true"
(a deposit: -1; balance) printNl. "=> 10"
a size printNl. "=> #small"
a _balance displayNl. "=> a method, not the variable"
Account new; new.
{ Account opened. Account made. Savings made } printNl. "=> (3 2 1 )"
(a instVarNamed: 'rate') printNl. "=> 2"
a instVarNamed: 'rate' put: 7; instVarAt: 1 put: 1.
(a deposit: 1) balance printNl. "=> 8"
Savings instVarNames printNl. "=> (#rate )"

"A class's own new sends initialize once."
Object subclass: Once [
    | count |
    Once class >> new [ ^super new ]
    Once class >> other [ ^super new ]
    initialize [ count := (count ifNil: [ 0 ]) + 1 ]
    count [ ^count ]
]
{ Once new count. Once other count. Once basicNew count } printNl. "=> (1 1 nil )"

"Globals."
Smalltalk at: #Total put: 3.
Object subclass: Adder [ add [ Total := Total + 1 ] ]
Adder new add.
(Smalltalk at: #Total) printNl. "=> 4"
((Smalltalk at: #Adder) == Adder) printNl. "=> true"

"Subclasses of collections are reached by the library, and count from 1."
OrderedCollection subclass: Doubling [
    at: index [ ^(super at: index) * 2 ]
]
Array subclass: Logged [
    | last |
    at: index put: value [ last := index. ^super size; at: index put: value ]
    lastStored [ ^last ]
]
SequenceableCollection subclass: Squares [
    size [ ^4 ]
    at: index [ ^index * index ]
]
((Doubling new add: 5; add: 6; yourself) at: 2) printNl. "=> 12"
((Logged new: 3) atAllPut: 0; lastStored) printNl. "=> 3"
(Squares new inject: 0 into: [ :sum :each | sum + each ]) printNl. "=> 30"
(Squares new indexOf: 9) printNl. "=> 3"

"Variable classes."
Object subclass: Row [
    <shape: #pointer>
    | title |
    initialize [ title := 'row' ]
    title [ ^title ]
    at: index [ ^(super at: index) ifNil: [ 0 ] ]
]
Object subclass: Words [ <shape: #uint> ]
row := Row new: 2.
row at: 2 put: 9.
{ row size. row at: 1. row at: 2. row basicAt: 1. row title } printNl. "=> (2 0 9 nil 'row' )"
((Words new: 2) at: 2) printNl. "=> 0"

"Extensions add, override and replace; classes take the library's names."
Integer extend [ double [ ^self * 2 ] isPrime [ ^#mine ] ]
Number extend [ isText [ ^false ] printNumber [ ^'number' ] ]
Float extend [ printNumber [ ^'float, a ', super printNumber ] ]
Collection extend [ abs [ ^#anyCollection ] ]
Object subclass: Set [ kind [ ^#mine ] ]
{ 4 double. 7 isPrime. 1.5 printNumber } printNl. "=> (8 #mine 'float, a number' )"
{ Set new kind. #(1 1) asSet size. Bag new abs } printNl. "=> (#mine 1 #anyCollection )"

Bag subclass: Bag [ kind [ ^self size ] ]
(Bag new add: 3; kind) printNl. "=> 1"

"The state of a library class."
Association subclass: Entry [ key [ ^key + 1 ] reset [ key := 0 ] ]
(Entry new reset; key) printNl. "=> 1"

"A return ends only its own statements."
Eval [ #(1 2) do: [ :each | each printNl. ^nil ]. 3 printNl ] "=> 1"
Eval [ | a | a printNl ] "=> nil"
self printNl. "=> nil"
