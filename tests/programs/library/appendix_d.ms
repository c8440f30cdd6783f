"The protocol of the thesis's modules Object and Kernel."
{ module 'AppendixD'
  { use 'Object' }
  { use 'Kernel' }
  Error -> { from 'Standard' }
  Halt -> { from 'Standard' }
  WriteStream -> { from 'Standard' }

  Pair -> { class { refines Object } instance { behavior  { left left: } -> variable } }
  Item -> { class { refines CreateableObject ClassableObject PrintableObject } }
  Twin -> {
    class { refines CreatableObject CopyableObject ComparableObject MemoryObject }
    instance { behavior  postCopy -> [ 'copied' displayNl. self ] }
  }
  Actor -> { class { refines CreatableObject PerformableObject TestableObject IOObject } }
  Worrier -> { class { refines CreatableObject ErrorHandlingObject } }

  main -> { expression [ | pair twin stream message |
    ({ 1. 'a'. #a. nil } collect: [ :x | x isInteger ]) printNl.  "=> #(true false false false)"
    { nil isNil. nil notNil. #() isSequenceable. 'a' isString } printNl.
                                                       "=> #(true false true true)"
    { #a isSymbol. 3 isLiteral. Pair new isLiteral. 3 respondsToArithmetic } printNl.
                                                       "=> #(true true false true)"
    twin := Twin new.
    { twin = twin. twin ~= twin. twin ~~ twin shallowCopy. twin release == twin } printNl.
                                                       "=> #(true false true true)"
    twin copy.                                         "=> copied"
    pair := Pair new left: { 1 }; yourself.
    { pair copy left == pair left. pair deepCopy left == pair left } printNl.  "=> #(true false)"
    { pair class name. pair species name. pair isKindOf: Object. pair isMemberOf: Object } printNl.
                                                       "=> #('Pair' 'Pair' true false)"
    { pair respondsTo: #left:. Pair canUnderstand: #left. Pair inheritsFrom: IOObject } printNl.
                                                       "=> #(true true true)"
    (Actor new perform: #isNil) printNl.               "=> false"
    Actor new perform: #outputString: with: 'said'.    "=> said"
    (5 perform: #between:and: with: 1 with: 9) printNl.  "=> true"
    ([ :a :b :c | a + b + c ] perform: #value:value:value: with: 1 with: 2 with: 3) printNl.  "=> 6"
    (5 perform: #- withArguments: #(1)) printNl.       "=> 4"
    ([ Worrier new error: 'oh' ] on: Error do: [ :e | e messageText ]) displayNl.  "=> oh"
    ([ Worrier new halt ] on: Halt do: [ :e | Worrier new errorSignal ]) printNl.  "=> Error"
    Item new printString displayNl.                    "=> an Item"
    stream := WriteStream on: String new.
    pair printOn: stream.
    'a' storeOn: stream.
    stream contents displayNl.                         "=> a Pair'a'"
    #(1 $a) storeString displayNl.                     "=> #(1 $a)"
    { 7 + 2. 7 - 2. 7 * 2. 7 // 2. 7 \\ 2 } printNl.   "=> #(9 5 14 3 1)"
    { 7 = 2. 7 ~= 2. 7 < 2. 7 > 2. 7 <= 7. 7 >= 8 } printNl.
                                                       "=> #(false true false true true false)"
    (Array new size: 2; at: 0 put: 1; yourself) printNl.  "=> #(1 nil)"
    (String new size: 1; at: 0 put: (Character value: 97); yourself) printNl.  "=> 'a'"
    message := Message new selector: #foo:; args: #(1); yourself.
    { message selector name. message args } printNl.   "=> #('foo:' #(1))"
    ([ [ ] messageNotUnderstood: message ] on: Error do: [ :e | e message == message ]) printNl.
                                                       "=> true"
    ([ [ ] invalidArgumentCount: 2 ] on: Error do: [ :e | #count ]) printNl.  "=> #count"
    { nil class == UndefinedObject. true class == True. false class == False } printNl.
                                                       "=> #(true true true)"
    { 1.0 class == Float. [ ] class == Closure. #a class == MethodSelector } printNl
                                                       "=> #(true true true)"
  ] value }
}
