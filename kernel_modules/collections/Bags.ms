"Collections that count their elements."
{ module 'Bags'
  { use 'Standard' }

  "A collection that holds each distinct element once, with the number of its occurrences."
  Bag -> {
    class { refines Collection ExtensibleCollection }
    instance { behavior
      { counts (private) counts: (private) } -> variable
      { tally (private) tally: (private) } -> variable

      size -> [ self tally ]
      includes: -> [ :target | self counts includesKey: target ]
      occurrencesOf: -> [ :target | self counts at: target ifAbsent: [ 0 ] ]
      do: -> [ :block |
        self doWithOccurrences: [ :each :count | count timesRepeat: [ block value: each ] ] ]
      doWithOccurrences: -> [ :block |
        "Evaluates the block with each distinct element and its count."
        self counts keysAndValuesDo: block.
        self ]
      keysAndValuesDo: -> [ :block | self doWithOccurrences: block ]
      associationsDo: -> [ :block | self counts associations do: block. self ]
      valuesAndCounts -> [
        "A new dictionary from each distinct element to its count."
        self counts copy ]
      sortedCounts -> [
        "An Array of `count -> element`, the most frequent first."
        (self counts associations collect: [ :each | each value -> each key ])
          sort: [ :left :right | left key >= right key ] ]
      sortedElements -> [
        "An Array of `element -> count`, in the order of the elements."
        self counts associations sort ]

      add: -> [ :element | self add: element withOccurrences: 1 ]
      add:withOccurrences: -> [ :element :count |
        count > 0 ifTrue: [
          self counts countKey: element by: count. self tally: self tally + count ].
        element ]
      remove:ifAbsent: -> [ :element :absentBlock |
        (self includes: element) ifFalse: [ ^absentBlock value ].
        (self counts countKey: element by: -1) = 0 ifTrue: [ self counts removeKey: element ].
        self tally: self tally - 1.
        element ]
      removeKey:ifAbsent: -> [ :element :absentBlock | | count |
        "Removes every occurrence of an element, and answers how many there were."
        count := self counts removeKey: element ifAbsent: [ ^absentBlock value ].
        self tally: self tally - count.
        count ]
      removeAll -> [ self clear ]
      clear (private) -> [ self counts: self newCountTable; tally: 0; yourself ]
      newCountTable -> [ "Internal." Dictionary new ]

      asBag -> [ self ]
      asSet -> [ self counts keys asSet ]
      asDictionary -> [ self valuesAndCounts ]
      postCopy -> [ self counts: self counts copy. self ]
      = -> [ :other | self species == other species and: [ self counts = other counts ] ]
      hash -> [ self counts hash ]
    }
    class { behavior
      basicNew -> [ super basicNew clear ]
      new -> [ self basicNew ]
      new: -> [ :capacity | self new ]
    }
  }

  "A Bag that tells its elements apart by `==`."
  IdentityBag -> {
    class { refines Bag }
    instance { behavior  newCountTable -> [ IdentityDictionary new ] }
  }
}
