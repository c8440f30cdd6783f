"What Pharo has on streams, beyond the library."
{ module 'PharoStreams'
  { use 'Standard' }
  { use 'PharoSpecialStreams' }

  { extend Stream instance { behavior
    binary -> [ self ]
    ascii -> [ self ]
    flush -> [ self ]
    readOnly -> [ self ]
    openReadOnly -> [ self ]
    localName -> [ 'a stream' ]
  } }

  { extend GettableStream instance { behavior
    basicNext -> [ self next ]
    nextOrNil -> [ self next ]
    contentsOfEntireFile -> [ self contents ]
    readInto:startingAt:count: -> [ :buffer :start :count | | elements |
      "Answers how many elements there were."
      elements := self nextAvailable: count.
      buffer replaceFrom_: start to: start + elements size - 1 with: elements.
      elements size ]
    nextInto:startingAt: -> [ :buffer :start |
      self next_: buffer size - start + 1 into: buffer startingAt: start ]

    upToAny: -> [ :delimiters | self upToAnyOf: delimiters ]
    upToAnyOf:do: -> [ :delimiters :block |
      "The block is given the delimiter, if one is found."
      | found elements |
      elements := self upToAnySatisfying: [ :each |
        (delimiters includes: each) and: [ found := each. true ] ].
      found ifNotNil: [ block value: found ].
      elements ]
    upToPosition: -> [ :position | self next: position - self position ]
    upToUndoubled: -> [ :quote |
      "Internal. The text before a closing quote, where a doubled quote stands for one."
      String streamContents: [ :out |
        [ out nextPutAll: (self upTo: quote). self peekFor: quote ]
          whileTrue: [ out nextPut: quote ] ] ]
    nextDelimited: -> [ :quote | self peekFor: quote; upToUndoubled: quote ]
    nextChunk -> [ self skipSeparators; upToUndoubled: $! ]
    skipSeparatorsAndPeekNext -> [ self skipSeparators; peek ]
  } }

  { extend PuttableStream instance { behavior
    basicNextPut: -> [ :element | self nextPut: element ]
    basicNextPutAll: -> [ :elements | self nextPutAll: elements ]
    basicNext:putAll:startingAt: -> [ :count :elements :start |
      self next_: count putAll: elements startingAt: start ]
    next:putAll: -> [ :count :elements | self next_: count putAll: elements startingAt: 1 ]
    nextChunkPut: -> [ :text |
      self nextPutAll: (text asString escapeCharacter: $!); nextPut: $!. self ]
    padTo:put: -> [ :multiple :filler |
      self next: self position negated \\ multiple put: filler. self ]
    padToNextLongPut: -> [ :filler | self padTo: 4 put: filler ]
    period -> [ self nextPut: $.. self ]
    withAttribute:do: -> [ :attribute :block | block value ]
    withAttributes:do: -> [ :attributes :block | block value ]
  } }

  { extend PositionableStream
    instance { behavior
      on: -> [ :elements | self streamOn: elements at: 0 limit: elements size ]
      on_:from:to: -> [ :elements :first :last |
        "Positions still count from the start of the whole sequence."
        self streamOn: elements at: (first - 1 max: 0) limit: (last min: elements size) ]
      setFrom:to: -> [ :first :last |
        self streamOn: self streamedElements at: first - 1 limit: last ]
      collectionSpecies -> [ self streamedElements species ]
      atEnd -> [ self streamIndex >= self streamLimit ]

      setToStart -> [ self reset ]
      resetContents -> [ self streamOn: self streamedElements at: 0 limit: 0 ]
      resetToStart -> [ self resetContents ]
      pushBack: -> [ :elements | self skip: elements size negated ]
      positionError -> [ self error: 'the position lies outside the stream' ]
      oldBack -> [ self back; peekBack ]
      oldPeekBack -> [ | element | element := self oldBack. self skip: 1. element ]
      backUpTo: -> [ :part | | found |
        "Moves back to the start of the part, or else of the stream. Answers whether it was found."
        found := (self contents first: self position) reversed indexOfSubCollection: part reversed.
        self position: (found < 0 ifTrue: [ 0 ] ifFalse: [ self position - found - part size ]).
        found >= 0 ]
      positionOfSubCollection: -> [ :part | self positionOfSubCollection: part ifAbsent: [ 0 ] ]
      positionOfSubCollection:ifAbsent: -> [ :part :absentBlock |
        "The index at which the part next starts. The position does not move."
        self contents
          indexOfSubCollection_: part startingAt: self position + 1 ifAbsent: absentBlock ]
    }
    class { behavior
      on_:from:to: -> [ :elements :first :last | self basicNew on_: elements from: first to: last ]
      with:do: -> [ :elements :block | | stream |
        stream := self on: elements.
        [ block value: stream ] ensure: [ stream close ] ]
    }
  }

  { extend ReadStream
    instance { behavior
      last -> [ self peekBack ]
    }
    class { behavior
      new -> [ self == ReadStream ifTrue: [ self shouldNotImplement ] ifFalse: [ self basicNew ] ]
      on: -> [ :elements | self basicNew streamOn: elements at: 0 limit: elements size ]
    }
  }

  { extend WriteStream
    instance { behavior
      on: -> [ :elements | self streamOn: elements at: 0 limit: 0 ]
      with: -> [ :elements | self streamOn: elements at: elements size limit: elements size ]
      with:from:to: -> [ :elements :first :last | self with: (elements copyFrom_: first to: last) ]
      readStream -> [ self contents readStream ]

      ensureASpace_ -> [ self peekLast = Character space ifFalse: [ self space ]. self ]
      ensureNoSpace -> [ [ self peekLast = Character space ] whileTrue: [ self skip: -1 ]. self ]
      growTo: -> [ :size | | old |
        old := self streamedElements.
        self streamedElements: (old grownBy: (size - old size max: old size + 16)).
        self ]
      pastEndPut: -> [ :element |
        self growTo: self streamIndex + 1; streamIndex: self streamIndex + 1.
        self streamedElements at_: self streamIndex put: element ]
    }
    class { behavior
      new -> undefined
      on: -> [ :elements | self basicNew streamOn: elements at: 0 limit: 0 ]
      with: -> [ :elements | self basicNew with: elements ]
      with:from:to: -> [ :elements :first :last |
        self basicNew with: elements from: first to: last ]
    }
  }

  { extend ReadWriteStream
    instance { behavior
      on: -> alias WriteStream on:
      last -> alias WriteStream last
      readStream -> [ self ]
    }
    class { behavior
      new -> alias WriteStream new
    }
  }

  { extend SequenceableCollection
    instance { behavior
      readStreamFrom:to: -> [ :start :stop | ReadStream on_: self from: start to: stop ]
      writeStreamDo: -> [ :block | block value: self writeStream ]
    }
    class { behavior
      << -> [ :writer | self streamContents: writer ]
      streamContents:limitedTo: -> [ :writer :limit | | stream |
        "The writer is stopped at the limit, so it need never end."
        stream := LimitedWriteStream on: self new limit: limit limitBlock: [ ^stream contents ].
        writer value: stream.
        stream contents ]
    }
  }
}
