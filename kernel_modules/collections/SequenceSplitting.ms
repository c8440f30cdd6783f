"Splitting and joining. A separator is an element, a run of elements or a predicate; anything else
can be one by overriding `split:indicesDo:`."
{ module 'SequenceSplitting'
  { use 'Standard' }

  { extend Object instance { behavior
    split: -> [ :sequence | | pieces |
      "An OrderedCollection of the pieces between occurrences of the receiver, empty ones too."
      pieces := OrderedCollection new.
      self split: sequence do: [ :piece | pieces add: piece ].
      pieces ]
    split:do: -> [ :sequence :block |
      self split: sequence indicesDo: [ :start :stop |
        block value: (sequence copyFrom: start to: stop) ] ]
    split:indicesDo: -> [ :sequence :block |
      "Evaluates the block with the first and last index of each piece."
      sequence
        rangesBetweenSeparatorsOfSize: 1
        foundBy: [ :start | sequence indexOf: self startingAt: start ]
        do: block ]
  } }

  { extend Closure instance { behavior
    split:indicesDo: -> [ :sequence :block |
      sequence
        rangesBetweenSeparatorsOfSize: 1
        foundBy: [ :start | sequence findFirst: self startingAt: start ]
        do: block ]
  } }

  { extend Collection instance { behavior
    joinUsing: -> [ :separator |
      "A String of the elements' `asString`, with a String or Character between them."
      separator join: self ]
    joinUsing:last: -> [ :separator :lastSeparator | | items |
      items := self asArray.
      items size < 2 ifTrue: [ ^separator join: items ].
      lastSeparator join: { separator join: items allButLast. items last } ]
    asCommaString -> [ self joinUsing: ', ' ]
    asCommaStringAnd -> [ self joinUsing: ', ' last: ' and ' ]
  } }

  { extend SequenceableCollection instance { behavior
    splitOn: -> [ :separator | separator split: self ]
    splitOn:do: -> [ :separator :block | separator split: self do: block. self ]
    splitOn:indicesDo: -> [ :separator :block | separator split: self indicesDo: block. self ]
    split:indicesDo: -> [ :sequence :block |
      sequence
        rangesBetweenSeparatorsOfSize: self size
        foundBy: [ :start | sequence indexOfSubCollection: self startingAt: start ]
        do: block ]
    rangesBetweenSeparatorsOfSize:foundBy:do: -> [ :size :search :block | | start found |
      "Internal. The search answers the index of the next separator from an index on, or -1."
      start := 0.
      [ (found := search value: start) < 0 ]
        whileFalse: [ block value: start value: found - 1. start := found + size ].
      block value: start value: self size - 1.
      self ]

    join: -> [ :pieces |
      "The pieces end to end, with the receiver between them."
      self
        joinPieces: (pieces asArray collect: [ :each |
          each isCollection ifTrue: [ each asArray ] ifFalse: [ { each } ] ])
        with: self ]
    joinPieces:with: -> [ :pieces :separator | | result next |
      "Internal. Answers a sequence of the receiver's kind."
      result := self resultSpecies
        ofSize: (pieces sum: [ :each | each size ]) + ((pieces size - 1 max: 0) * separator size).
      next := 0.
      pieces
        do: [ :each | next := result overwriteFrom: next with: each ]
        separatedBy: [ next := result overwriteFrom: next with: separator ].
      result ]
    overwriteFrom:with: (private) -> [ :start :part |
      self replaceFrom: start to: start + part size - 1 with: part startingAt: 0.
      start + part size ]
  } }

  { extend String instance { behavior
    join: -> [ :items |
      "The items' `asString` end to end, with the receiver between them."
      self joinPieces: (items asArray collect: [ :each | each asString ]) with: self ]
  } }

  { extend Character instance { behavior  join: -> [ :items | (String with: self) join: items ] } }
}
