"Singly linked lists."
{ module 'LinkedLists'
  { use 'Standard' }
  ExtensibleSequence (private) -> { from 'CollectionProtocols' }

  "An object that can be chained into one LinkedList at a time, where it stands for itself."
  Link -> {
    class { refines Object }
    instance { behavior
      { nextLink nextLink: } -> variable
      asLink -> [ self ]
      linkedElement -> [ "Internal." self ]
    }
    class { behavior
      nextLink: -> [ :link | self new nextLink: link; yourself ]
    }
  }

  "The link by which a LinkedList holds an object that is not a Link."
  ValueLink -> {
    class { refines Link }
    instance { behavior
      { value value: } -> variable
      linkedElement -> [ self value ]
    }
    class { behavior
      value: -> [ :element | self new value: element; yourself ]
    }
  }

  "A sequence held as a chain of links. Adding at either end, removing the first element and
  stepping to the next index take constant time; other access by index walks the chain."
  LinkedList -> {
    class { refines SequenceableCollection ExtensibleSequence }
    instance { behavior
      { firstLink firstLink: (private) } -> variable
      { lastLink lastLink: (private) } -> variable
      { tally (private) tally: (private) } -> variable
      "The link last reached by index, or nil. It keeps inherited loops over indices linear."
      { cursor (private) cursor: (private) } -> variable
      { cursorIndex (private) cursorIndex: (private) } -> variable

      size -> [ self tally ]
      at: -> [ :index | (self linkAt: index) linkedElement ]
      at:put: -> [ :index :element | | link |
        "Stores into the link that is there, so a Link that is given stays in its own list."
        link := self linkAt: index.
        link linkedElement == link ifFalse: [ ^link value: element ].
        self removeAt: index; add: (ValueLink value: element) beforeIndex: index.
        element ]
      linkAt: -> [ :index |
        (index isInteger and: [ index >= 0 and: [ index < self tally ] ])
          ifFalse: [ ^SubscriptOutOfBounds signalFor: index ].
        index = (self tally - 1) ifTrue: [ ^self lastLink ].
        (self cursor isNil or: [ index < self cursorIndex ])
          ifTrue: [ self cursor: self firstLink; cursorIndex: 0 ].
        index - self cursorIndex timesRepeat: [ self cursor: self cursor nextLink ].
        self cursorIndex: index; cursor ]
      linksDo: -> [ :block | | link next |
        "The block may remove the link that it is given."
        next := self firstLink.
        self tally timesRepeat: [
          (link := next) ifNil: [ ^self ].
          next := link nextLink.
          block value: link ].
        self ]
      do: -> [ :block | self linksDo: [ :link | block value: link linkedElement ] ]
      reverseWithIndexDo: -> [ :block | self asArray reverseWithIndexDo: block. self ]
      reverseInPlace -> [ self replaceFrom: 0 to: self tally - 1 with: self reversed startingAt: 0 ]
      postCopy -> [ | links |
        links := OrderedCollection new.
        self linksDo: [ :link | links add: link copy ].
        self clear; addAllLast: links; yourself ]

      addFirst: -> [ :element | self add: element beforeIndex: 0 ]
      addLast: -> [ :element | self add: element beforeIndex: self tally ]
      add:beforeIndex: -> [ :element :index | | previous link |
        previous := self linkBefore: index.
        link := element asLink.
        link nextLink: (self linkAfter: previous).
        self chain: link after: previous; tally: self tally + 1.
        link nextLink ifNil: [ self lastLink: link ].
        element ]
      removeFirst -> [ self emptyCheck; removeAt: 0 ]
      removeLast -> [ self emptyCheck; removeAt: self tally - 1 ]
      removeAt: -> [ :index | | previous link |
        previous := self linkBefore: index.
        link := (self linkAfter: previous) ifNil: [ ^SubscriptOutOfBounds signalFor: index ].
        self chain: link nextLink after: previous; tally: self tally - 1.
        link nextLink ifNil: [ self lastLink: previous ].
        link nextLink: nil; linkedElement ]
      removeAll -> [ self clear ]

      clear (private) -> [ self firstLink: nil; lastLink: nil; cursor: nil; tally: 0; yourself ]
      linkBefore: (private) -> [ :index |
        "Called before each change at an index, so it also drops a cursor that would go stale."
        (self cursor notNil and: [ self cursorIndex >= index ]) ifTrue: [ self cursor: nil ].
        index = 0 ifFalse: [ self linkAt: index - 1 ] ]
      linkAfter: (private) -> [ :previous |
        previous ifNil: [ self firstLink ] ifNotNil: [ previous nextLink ] ]
      chain:after: (private) -> [ :link :previous |
        previous ifNil: [ self firstLink: link ] ifNotNil: [ previous nextLink: link ] ]
    }
    class { behavior
      basicNew -> [ super basicNew clear ]
      new -> [ self basicNew ]
      new: -> [ :capacity | self new ]
      ofSize: -> [ :size | self new add: nil withOccurrences: size; yourself ]
    }
  }

  { extend Object instance { behavior  asLink -> [ ValueLink value: self ] } }
}
