"GNU Smalltalk's streams, which enumerate as collections do, and what their subclasses rely on."
{ module 'GnuStreams'
  { use 'Standard' }
  { use 'GnuExceptions' }
  PharoReadStream (private) -> { import ReadStreamForSubclasses from 'Pharo' }
  PharoStream (private) -> { import StreamForSubclasses from 'Pharo' }

  "What a subclass of Stream refines. It supplies `next` and `atEnd`, and need not `peek`."
  StreamForSubclasses -> {
    class { refines PharoStream }
    instance { behavior
      species -> [ Array ]
      collectionSpecies -> [ self species ]
      contents -> [ self upToEnd ]
      next: -> [ :count | self nextAvailable: count ]
      nextLine -> [ (self upTo: Character lf) withoutSuffix: String cr ]
      skip: -> [ :count | count timesRepeat: [ self atEnd ifTrue: [ ^false ]. self next ]. true ]
    }
  }

  "What a subclass of ReadStream refines."
  ReadStreamForSubclasses -> {
    class { refines PharoReadStream }
    instance { behavior
      initCollection:limit: -> [ :elements :limit | self streamOn: elements at: 0 limit: limit ]
    }
    class { behavior
      on: -> [ :elements |
        self basicNew
          streamOn: elements at: 0 limit: 0;
          initCollection: elements limit: elements size ]
    }
  }

  { extend Stream instance { behavior
    isExternalStream -> [ false ]
    isPositionable -> [ self isKindOf: PositionableStream ]
    pastEnd -> [ EndOfStream signalOn: self. nil ]
  } }

  { extend GettableStream instance { behavior
    nextLine_ -> [ self nextLine ifNil: [ '' ] ]
    skipSeparators_ -> [ "Whether anything is left." self skipSeparators atEnd not ]
    skipToAll: -> [ :sequence | self match: sequence ]
    nextPutAllOn: -> [ :stream | self do: [ :each | stream nextPut: each ] ]
    next:putAllOn: -> [ :count :stream | (stream nextPutAll: (self next: count)) size ]
    splitAt: -> [ :delimiter | | pieces |
      pieces := OrderedCollection new.
      [ self atEnd ] whileFalse: [ pieces add: (self upTo: delimiter) ].
      pieces ]

    do:separatedBy: -> [ :block :separatorBlock |
      self atEnd ifFalse: [ block value: self next ].
      self do: [ :each | separatorBlock value. block value: each ] ]
    inject:into: -> [ :initial :block | | result |
      result := initial.
      self do: [ :each | result := block value: result value: each ].
      result ]
    fold: -> [ :block |
      self atEnd ifTrue: [ CollectionIsEmpty signalWith: self ].
      self inject: self next into: block ]
    count: -> [ :predicate |
      self inject: 0 into: [ :count :each | count + (predicate value: each) asBit ] ]
    detect: -> [ :predicate | self detect: predicate ifNone: [ NotFound signalNoMatchIn: self ] ]
    detect:ifNone: -> [ :predicate :noneBlock |
      self do: [ :each | (predicate value: each) ifTrue: [ ^each ] ].
      noneBlock value ]
    anySatisfy: -> [ :predicate | self detect: predicate ifNone: [ ^false ]. true ]
    noneSatisfy: -> [ :predicate | (self anySatisfy: predicate) not ]
    allSatisfy: -> [ :predicate | self noneSatisfy: [ :each | (predicate value: each) not ] ]
    contains: -> [ :predicate | self anySatisfy: predicate ]
    conform: -> [ :predicate | self allSatisfy: predicate ]
  } }

  { extend PuttableStream instance { behavior
    nlTab -> [ self nl; tab ]
    crTab -> [ self cr_; tab ]
    nextPutAllFlush: -> [ :elements | self nextPutAll: elements; flush ]
  } }

  { extend PositionableStream instance { behavior
    _ptr -> [ self streamIndex + 1 ]
    _ptr: -> [ :index | self streamIndex: index - 1. index ]
    _endPtr -> [ self streamLimit max: self streamIndex ]
    _endPtr: -> [ :limit | self streamLimit: limit ]
    species -> [ self streamedElements species ]
    copyFrom_:to: -> [ :first :last |
      "By positions, which count from 0."
      self streamedElements copyFrom: first to: last ]
    reverseContents -> [ self contents reversed ]
    truncate -> [ self streamLimit: self streamIndex. self ]
  } }

  { extend WriteStream instance { behavior
    emptyStream -> [ self resetContents ]
  } }

  { extend ReadWriteStream
    instance { behavior
      readStream -> [ self contents readStream ]
    }
    class { behavior
      on: -> [ :elements |
        "What the sequence holds can be read."
        (self with: elements) reset; yourself ]
    }
  }
}
