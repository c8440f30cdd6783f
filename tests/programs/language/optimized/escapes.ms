"Objects and closures that seem short-lived, and outlive the turn or the call that made them."
{ module 'Escapes'
  { use 'Standard' }

  Link -> {
    class { refines Object }
    instance { behavior
      { number number: } -> variable
      { next next: } -> variable
      orElse: -> [ :other | self number odd ifTrue: [ self ] ifFalse: [ other ] ]
      after: -> [ :n | n = 0 ifTrue: [ self ] ifFalse: [ self after: n - 1 ] ]
      reader -> [ [ self number ] ]
      swapping:times: -> [ :other :n | n = 0 ifTrue: [ Link kept: self ] ifFalse: [ other swapping: self times: n - 1 ] ]
    }
    class { behavior
      { kept kept: } -> variable
      of: -> [ :n | self new number: n; yourself ]
    }
  }

  main -> { expression [ | previous kept |
    previous := Link of: 0.
    1 to: 2 do: [ :k | | link |
      link := Link of: k.
      { previous number. link == previous } printNl.   "=> #(0 false)" "=> #(1 false)"
      previous := link ].
    kept := #(1 2) collect: [ :k | (Link of: k) orElse: (Link of: k * 10) ].
    (kept collect: [ :each | each number ]) printNl.   "=> #(1 20)"
    kept := #(1 2) collect: [ :k | (Link of: k) after: 3 ].
    (kept collect: [ :each | each number ]) printNl.   "=> #(1 2)"
    kept := #(1 2) collect: [ :k | (Link of: k) reader ].
    (kept collect: [ :each | each value ]) printNl.    "=> #(1 2)"
    kept := #(1 2) collect: [ :k | (Link of: 0) swapping: (Link of: k) times: 1. Link kept ].
    (kept collect: [ :each | each number ]) printNl.   "=> #(1 2)"
    "Only an object on the stack holds this one."
    (Link new next: (Link of: 1e300 * 2); number: (Array new: 9); next) number > 1e300
      ifTrue: [ 'alive' displayNl ]                    "=> alive"
  ] value }
}
