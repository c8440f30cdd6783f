"State that is nearly always set at once, and the ways to see it before then."
{ module 'FirstNil'
  { use 'Standard' }

  Cell -> {
    class { refines Object }
    instance { behavior
      { value value: } -> variable
      setUnless: -> [ :skips | skips ifTrue: [ ^self ]. self value: 1. self ]
      setAfter: -> [ :block | block value: self. self value: 1. self ]
      setDown: -> [ :n | n = 0 ifTrue: [ self ] ifFalse: [ self value: n. self class new setDown: n - 1 ] ]
      setTimes: -> [ :n | n timesRepeat: [ self value: 1 ]. self ]
      setEach: -> [ :list | list do: [ :each | each isNil ifTrue: [ ^self ] ]. self value: 1. self ]
      setCopying -> [ | copy | copy := self copy. self value: 1. copy ]
      setFrom: -> [ :other | other value printNl. self value: 1 ]
    }
  }
  "A class for each way, so that one does not give away another."
  A -> { class { refines Cell } }
  B -> { class { refines Cell } }
  C -> { class { refines Cell } }
  D -> { class { refines Cell } }
  E -> { class { refines Cell } }
  F -> { class { refines Cell } }
  G -> { class { refines Cell } }

  main -> { expression [ | g |
    (#(false true) collect: [ :each | (A new setUnless: each) value ]) printNl.  "=> #(1 nil)"
    B new setAfter: [ :cell | cell value printNl ].    "=> nil"
    (C new setDown: 2) value printNl.                  "=> nil"
    (#(1 0) collect: [ :each | (D new setTimes: each) value ]) printNl.  "=> #(1 nil)"
    (#((1) (nil)) collect: [ :each | (E new setEach: each) value ]) printNl.  "=> #(1 nil)"
    F new setCopying value printNl.                    "=> nil"
    g := G new.
    g setFrom: g                                       "=> nil"
  ] value }
}
