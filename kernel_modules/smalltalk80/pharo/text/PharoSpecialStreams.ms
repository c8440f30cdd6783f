"Streams that limit, discard or pass on their elements."
{ module 'PharoSpecialStreams'
  { use 'Standard' }
  { use 'PharoStreamSubclassing' }

  "Takes elements up to a limit, and evaluates a block for whatever would go past it."
  LimitedWriteStream -> {
    class { refines WriteStreamForSubclasses }
    instance { behavior
      { _limit _limit: } -> variable
      { _limitBlock _limitBlock: } -> variable

      limit -> [ self _limit ifNil: [ self class defaultLimit ] ]
      limit: -> [ :limit |
        self _limit: limit.
        self position > limit ifTrue: [ self position: limit. self limitBlock value ].
        self ]
      limitBlock -> [ self _limitBlock ]
      limitBlock: -> [ :block | self _limitBlock: block. self ]
      setLimit:limitBlock: -> [ :limit :block | self limitBlock: block; limit: limit ]

      nextPut: -> [ :element |
        self position < self limit
          ifTrue: [ super nextPut: element ]
          ifFalse: [ self limitBlock value ].
        element ]
      nextPutAll: -> [ :elements | | room |
        room := self limit - self position max: 0.
        elements size <= room ifTrue: [ ^super nextPutAll: elements ].
        super nextPutAll: (elements asArray first: room).
        self limitBlock value.
        elements ]
    }
    class { behavior
      new -> undefined
      defaultLimit -> [ 1000 ]
      on:limit:limitBlock: -> [ :elements :limit :block |
        (self on: elements) setLimit: limit limitBlock: block ]
    }
  }

  "Counts what it is given and forgets it. Reading gives zeros without end."
  NullStream -> {
    class { refines GettableStream PuttableStream }
    instance { behavior
      { count (private) count: (private) } -> variable
      { holdsBytes (private) holdsBytes: (private) } -> variable
      { peekLast peekLast: (private) } -> variable

      binary -> [ self holdsBytes: true. self ]
      ascii -> [ self holdsBytes: false. self ]
      isBinary -> [ self holdsBytes == true ]
      collectionSpecies -> [ self isBinary ifTrue: [ ByteArray ] ifFalse: [ String ] ]
      contents -> undefined
      isEmpty -> [ false ]
      atEnd -> [ false ]

      position -> [ self count ifNil: [ 0 ] ]
      position: -> [ :position |
        position < 0 ifTrue: [ ^SubscriptOutOfBounds signalFor: position ].
        self count: position.
        self ]
      skip: -> [ :count | self position: self position + count ]
      reset -> [ self position: 0 ]

      peek -> [ self isBinary ifTrue: [ 0 ] ifFalse: [ Character null ] ]
      next -> [ self skip: 1; peek ]
      nextPut: -> [ :element | self skip: 1; peekLast: element ]
    }
  }

  "Hands every element on to another stream. A subclass changes them on their way."
  DecoratorStream -> {
    class { refines StreamForSubclasses }
    instance { behavior
      { _decoratedStream _decoratedStream: } -> variable

      on: -> [ :stream | self initialize; _decoratedStream: stream. self ]
      atEnd -> [ self _decoratedStream atEnd ]
      next -> [ self _decoratedStream next ]
      peek -> [ self _decoratedStream peek ]
      nextPut: -> [ :element | self _decoratedStream nextPut: element. element ]
      position -> [ self _decoratedStream position ]
      contents -> [ self _decoratedStream contents ]
    }
    class { behavior
      on: -> [ :stream | self basicNew on: stream; yourself ]
    }
  }
}
