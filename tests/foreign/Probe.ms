"Every part of the interface for primitives. A comment `=> text` is a line of the output."
{ module 'Probe'
  { use 'Standard' }

  Probe -> {
    class { refines Object }
    instance { behavior
      { secret (private) secret: (private) } -> variable
      { weight weight: } -> variable
      negate: -> primitive [ :value | #declined ]
      not: -> primitive [ :value | #declined ]
      half: -> primitive [ :value | #declined ]
      next: -> primitive [ :value | #declined ]
      shout: -> primitive [ :value | #declined ]
      reverseBytes: -> primitive [ :value | #declined ]
      reverse: -> primitive [ :value | #declined ]
      kindOf: -> primitive
      refuse -> primitive
      complain: -> primitive
      twice:with: -> primitive
      exchange: -> primitive
      weighNothing -> primitive
      <= -> primitive
      firstOf: -> [ :items |
        self twice: [ :each | ^each ] with: items first.
        #unreached ]
      deeper: -> [ :depth |
        depth = 0 ifTrue: [ ^0 ].
        self twice: [ :n | n = 0 ifTrue: [ (self deeper: depth - 1) + 1 ] ifFalse: [ n ] ] with: 0 ]
    }
    class { behavior
      refuse -> primitive
      digits:b:c:d:e:f:g:h: -> primitive
    }
  }

  Echo -> {
    class { refines Object }
    instance { behavior
      doesNotUnderstand:withArguments: -> [ :selector :arguments | selector size + arguments size ]
    }
  }

  main -> { expression [ | probe odd textOf |
    probe := Probe new.
    textOf := [ :block | (block on: Error do: [ :error | error messageText ]) displayNl ].
    (probe negate: 5) printNl. "=> -5"
    (probe negate: 4611686018427387904) printNl. "=> -4611686018427387904"
    (probe negate: -9223372036854775807) printNl. "=> 9223372036854775807"
    (probe negate: 9223372036854775808) printNl. "=> #declined"
    (probe not: false) printNl. "=> true"
    (probe half: 3) printNl. "=> 1.5"
    (probe half: 1e300) printNl. "=> 5.0e299"
    (probe next: $a) printNl. "=> $b"
    (probe next: (Character value: 16r10FFFF)) printNl. "=> #declined"
    (probe shout: 'né') printNl. "=> 'né!'"
    (probe shout: #sym) printNl. "=> 'sym!'"
    (probe reverseBytes: #[1 0 255]) printNl. "=> #[255 0 1]"
    (probe reverseBytes: #[]) printNl. "=> #[]"
    ((probe reverse: { 1. 'two'. probe. 2.5 }) at: 1) printNl. "=> a Probe"
    (probe reverse: #(1 $c #s (nil))) printNl. "=> #(#(nil) #s $c 1)"

    odd := { nil. true. 3. 2 raisedTo: 200. 0.5. $a. 'a'. #a. #[1]. #(1). probe. Probe. [ 1 ] }.
    (odd collect: [ :each | probe kindOf: each ]) printNl. "=> #(0 1 2 2 3 4 5 5 6 7 8 8 8)"
    (odd count: [ :each | (probe negate: each) ~~ #declined ]) printNl. "=> 1"
    (odd count: [ :each | (probe not: each) ~~ #declined ]) printNl. "=> 1"
    (odd count: [ :each | (probe half: each) ~~ #declined ]) printNl. "=> 3"
    (odd count: [ :each | (probe next: each) ~~ #declined ]) printNl. "=> 1"
    (odd count: [ :each | (probe shout: each) ~~ #declined ]) printNl. "=> 2"
    (odd count: [ :each | (probe reverseBytes: each) ~~ #declined ]) printNl. "=> 1"
    (odd count: [ :each | (probe reverse: each) ~~ #declined ]) printNl. "=> 1"

    textOf value: [ probe refuse ]. "=> Probe cannot use the arguments of #refuse"
    Probe refuse printNl. "=> 'the class side'"
    textOf value: [ probe complain: 7 ]. "=> 7 is too many"
    (probe twice: [ :n | n * n ] with: 3) printNl. "=> 81"
    (probe firstOf: #(8 9)) printNl. "=> 8"
    (probe deeper: 100) printNl. "=> 100"
    ([ probe twice: [ :n | n / 0 ] with: 1 ] on: ZeroDivide do: [ :e | 6 ]) printNl. "=> 6"
    textOf value: [ probe twice: probe with: 1 ]. "=> Probe does not understand #value:"
    (probe twice: Echo new with: 1) printNl. "=> 7"
    (probe exchange: 'first') printNl. "=> nil"
    (probe exchange: 2) printNl. "=> 'first'"
    probe weight: 1.5; weighNothing.
    probe weight isNaN printNl. "=> true"
    (probe <= probe) printNl. "=> true"
    (Probe digits: 1 b: 2 c: 3 d: 4 e: 5 f: 6 g: 7 h: 8) printNl. "=> 12345678"
    probe complain: 8
  ] value }
}
