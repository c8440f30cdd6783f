report := [ :block | block on: Error do: [ :e | Transcript print: e class; space; showCr: e messageText ] ].
report value: [ #(1 2) at: 3 ].
"=> SystemExceptions.IndexOutOfRange Invalid index 3: index out of range"
report value: [ Dictionary new at: #k ].
"=> SystemExceptions.NotFound Invalid argument #k: key not found"
report value: [ Set new remove: 3 ].
"=> SystemExceptions.NotFound Invalid argument 3: object not found"
report value: [ OrderedCollection new removeFirst ].
"=> SystemExceptions.EmptyCollection Invalid value OrderedCollection (): the collection is empty"
report value: [ 1 / 0 ].
"=> ZeroDivide The program attempted to divide a number by zero"
report value: [ nil copyFrom: 1 to: 2 ].
"=> MessageNotUnderstood did not understand #copyFrom:to:"
report value: [ 3 subclassResponsibility ].
"=> SystemExceptions.SubclassResponsibility method is responsibility of a subclass"
report value: [ SystemExceptions.NotFound signalOn: 3 reason: 'gone' ].
"=> SystemExceptions.NotFound Invalid argument 3: gone"
report value: [ SystemExceptions.ArgumentOutOfRange signalOn: 3 mustBeBetween: 1 and: 2 ].
"=> SystemExceptions.ArgumentOutOfRange Invalid argument 3: argument must be between 1 and 2"
report value: [ SystemExceptions.WrongClass signalOn: 3 mustBe: { String. Array } ].
"=> SystemExceptions.WrongClass Invalid argument 3: must be a String or an Array"
Error subclass: Spilled [ description [ ^'the milk' ] ]
report value: [ Spilled signal ].
"=> Spilled the milk"
SystemExceptions.InvalidArgument subclass: Odd [ messageText [ ^super messageText, '?' ] ]
report value: [ Odd signalOn: 1 reason: 'odd' ].
"=> Odd Invalid argument 1: odd?"
([ #(1) at: 2 ] on: SystemExceptions.InvalidArgument do: [ :e | e value ]) printNl.
"=> 2"
([ [ #(1) at: 2 ] on: Odd do: [ :e | #odd ] ] on: Error do: [ :e | #other ]) printNl.
"=> #other"
([ nil error: 'no' ] ifError: [ :text | text ]) printNl.
"=> 'no'"
{ 3 class. 1.5 class. #a class. [ ] class. Error new. 3 asValue } printNl.
"=> (SmallInteger FloatD Symbol BlockClosure an Error ValueHolder(3) )"
