"What subclasses of LinkedList and Stack inherit."
{ module 'PharoListSubclassing'
  { use 'Standard' }
  { use 'PharoSequenceSubclassing' }

  "A list that knows only `firstLink` and `lastLink`, so that its links may be chained by hand."
  LinkedListForSubclasses -> {
    class { refines LinkedList SequenceableCollectionForSubclasses }
    instance { behavior
      { _firstLink _firstLink: } -> variable
      { _lastLink _lastLink: } -> variable

      firstLink -> [ self emptyCheck; _firstLink ]
      lastLink -> [ self emptyCheck; _lastLink ]
      first -> [ self firstLink linkedElement ]
      last -> [ self lastLink linkedElement ]
      isEmpty -> [ self _firstLink isNil ]
      size -> [ | size | size := 0. self walk: [ :link | size := size + 1 ]. size ]
      linkAt: -> [ :index | | left |
        left := index.
        self walk: [ :link | left = 0 ifTrue: [ ^link ]. left := left - 1 ].
        self errorSubscriptBounds: index + 1 ]
      linksDo: -> [ :block | self walk: block ]
      do: -> [ :block | self walk: [ :link | block value: link linkedElement ] ]
      asArray -> [
        Array streamContents: [ :out | self walk: [ :link | out nextPut: link linkedElement ] ] ]
      ofSize:filledBy: -> [ :size :block | self class withAll: ((0 to: size - 1) collect: block) ]
      reverseInPlace -> [ self replaceFrom_: 1 to: self size with: self asArray reversed ]
      postCopy -> [ | link |
        link := self _firstLink.
        self _firstLink: nil; _lastLink: nil.
        [ link isNil ] whileFalse: [
          self chain: link copy after: self _lastLink.
          link := link nextLink ].
        self ]

      addFirst: -> [ :element | self chain: element asLink after: nil ]
      addLast: -> [ :element | self chain: element asLink after: self _lastLink ]
      add:afterLink: -> [ :element :link | self chain: element asLink after: link ]
      add:beforeIndex: -> [ :element :index |
        self chain: element asLink after: (self linkBefore: index) ]
      removeFirst -> [ self emptyCheck; unchainAfter: nil ]
      removeLast -> [ self emptyCheck; unchainAfter: (self linkBefore: self size - 1) ]
      removeAt: -> [ :index | self linkAt: index; unchainAfter: (self linkBefore: index) ]
      remove:ifAbsent: -> [ :element :absentBlock | | link |
        link := self linkOf: element ifAbsent: [ ^absentBlock value ].
        self removeLink: link ifAbsent: [ ^absentBlock value ].
        element ]
      removeAll -> [ self _firstLink: nil; _lastLink: nil; yourself ]

      walk: (private) -> [ :block | | link next |
        next := self _firstLink.
        [ (link := next) isNil ] whileFalse: [ next := link nextLink. block value: link ].
        self ]
      linkBefore: (private) -> [ :index | index = 0 ifFalse: [ self linkAt: index - 1 ] ]
      linkAfter: (private) -> [ :previous | (previous ifNil: [ ^self _firstLink ]) nextLink ]
      let:follow: (private) -> [ :link :previous |
        previous ifNil: [ self _firstLink: link ] ifNotNil: [ previous nextLink: link ].
        link ifNil: [ self _lastLink: previous ] ]
      chain:after: (private) -> [ :link :previous |
        self let: (self linkAfter: previous) follow: link; let: link follow: previous.
        link ]
      unchainAfter: (private) -> [ :previous | | link |
        link := self linkAfter: previous.
        self let: link nextLink follow: previous.
        link nextLink: nil; linkedElement ]
    }
  }

  StackForSubclasses -> { class { refines Stack SequenceableCollectionForSubclasses } }
}
