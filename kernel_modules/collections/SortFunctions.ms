"Orders that compose: `people sorted: #age descending , #name ascending`."
{ module 'SortFunctions'
  { use 'Standard' }

  "An order that can stand wherever a sort block can. Send `ascending` or `descending` to a
  selector or a one-argument block to compare by a property, or to a two-argument block that
  answers -1, 0 or 1. A subclass supplies `collate:with:`."
  SortFunction -> {
    class { refines Object }
    instance { behavior
      "Negative if the first argument comes first, positive if the second does, and 0 for a tie."
      collate:with: -> abstract

      value:value: -> [ :left :right | (self collate: left with: right) <= 0 ]
      numArgs -> [ 2 ]
      asSortFunction -> [ self ]
      , -> [ :tieBreaker |
        "An order that settles the receiver's ties by another."
        ChainedOrder new first: self; second: tieBreaker asSortFunction; yourself ]
      reversed -> [ ReversedOrder new base: self; yourself ]
    }
  }

  "Internal. Compares a property of each argument."
  PropertyOrder (private) -> {
    class { refines SortFunction }
    instance { behavior
      { property property: } -> variable
      { rankOfNil rankOfNil: } -> variable

      undefinedFirst -> [ self copy rankOfNil: -1; yourself ]
      undefinedLast -> [ self copy rankOfNil: 1; yourself ]
      collate:with: -> [ :left :right |
        self compare: (self property value: left) with: (self property value: right) ]
      compare:with: (private) -> [ :left :right |
        left = right ifTrue: [ ^0 ].
        self rankOfNil ifNotNil: [ :rank |
          left ifNil: [ ^rank ].
          right ifNil: [ ^rank negated ] ].
        left < right ifTrue: [ -1 ] ifFalse: [ right < left ifTrue: [ 1 ] ifFalse: [ 0 ] ] ]
    }
  }

  "Internal. Asks a block that collates."
  BlockOrder (private) -> {
    class { refines SortFunction }
    instance { behavior
      { collator collator: } -> variable
      collate:with: -> [ :left :right | self collator value: left value: right ]
    }
  }

  "Internal. Another order, backwards."
  ReversedOrder (private) -> {
    class { refines SortFunction }
    instance { behavior
      { base base: } -> variable
      undefinedFirst -> [ self base undefinedLast reversed ]
      undefinedLast -> [ self base undefinedFirst reversed ]
      collate:with: -> [ :left :right | self base collate: right with: left ]
    }
  }

  "Internal. One order, with another for its ties."
  ChainedOrder (private) -> {
    class { refines SortFunction }
    instance { behavior
      { first first: } -> variable
      { second second: } -> variable
      collate:with: -> [ :left :right | | result |
        result := self first collate: left with: right.
        result = 0 ifTrue: [ self second collate: left with: right ] ifFalse: [ result ] ]
    }
  }

  { extend MethodSelector instance { behavior
    ascending -> [ PropertyOrder new property: self; yourself ]
    descending -> [ self ascending reversed ]
    asSortFunction -> [ self ascending ]
  } }

  { extend Closure instance { behavior
    ascending -> [
      self numArgs = 2
        ifTrue: [ BlockOrder new collator: self; yourself ]
        ifFalse: [ PropertyOrder new property: self; yourself ] ]
    descending -> [ self ascending reversed ]
    asSortFunction -> [ self ascending ]
  } }
}
