"Streams on sequences."
{ module 'CollectionStreams'
  { use 'Standard' }

  "A stream with a position in a sequence: the number of elements that lie behind it."
  PositionableStream -> {
    class { refines Stream }
    instance { behavior
      "Internal."
      { streamedElements streamedElements: } -> variable
      "Internal."
      { streamIndex streamIndex: } -> variable
      "Internal. The end of the contents, unless writing has taken the index past it."
      { streamLimit streamLimit: } -> variable

      streamOn:at:limit: -> [ :elements :index :limit |
        "Internal."
        self streamedElements: elements; streamIndex: index; streamLimit: limit; yourself ]

      position -> [ self streamIndex ]
      position: -> [ :position |
        self streamLimit: (self streamLimit max: self streamIndex).
        (position between: 0 and: self streamLimit)
          ifFalse: [ ^SubscriptOutOfBounds signalFor: position ].
        self streamIndex: position.
        self ]
      skip: -> [ :count |
        "Moves by that many elements, but not past either end."
        self position: ((self position + count min: self size) max: 0) ]
      reset -> [ self position: 0 ]
      setToEnd -> [ self position: self size ]
      size -> [ self streamLimit max: self streamIndex ]
      isEmpty -> [ self size = 0 ]
      notEmpty -> [ self isEmpty not ]
      isNotEmpty -> [ self isEmpty not ]
      contents -> [
        "A copy of all the elements, wherever the position is."
        self streamedElements copyFrom: 0 to: self size - 1 ]
      originalContents -> [ "The sequence itself." self streamedElements ]
      isBinary -> [ self streamedElements isKindOf: ByteArray ]
      isText -> [ self streamedElements isString ]
    }
  }

  "Reads the elements of a sequence."
  ReadStream -> {
    class { refines PositionableStream GettableStream }
    instance { behavior
      isBinary -> alias PositionableStream isBinary
      isText -> alias PositionableStream isText
      collectionSpecies -> [ self streamedElements species ]

      atEnd -> [ self streamIndex >= self streamLimit ]
      peek -> [ self atEnd ifFalse: [ self streamedElements at: self streamIndex ] ]
      next -> [
        self atEnd ifFalse: [ | index |
          index := self streamIndex.
          self streamIndex: index + 1.
          self streamedElements at: index ] ]
      back -> [
        "Steps back over an element and answers it."
        self position: self position - 1; peek ]
      peekBack -> [
        "The element behind the position, or nil at the start."
        self streamIndex > 0 ifTrue: [ self streamedElements at: self streamIndex - 1 ] ]
      peek: -> [ :count | | elements |
        elements := self next: count.
        self skip: elements size negated.
        elements ]

      nextWhile: -> [ :condition | | end |
        end := self streamIndex.
        [ end < self streamLimit and: [ condition value: (self streamedElements at: end) ] ]
          whileTrue: [ end := end + 1 ].
        self next: end - self streamIndex ]
      next: -> [ :count | | start |
        start := self streamIndex.
        self streamIndex: ((start + count min: self streamLimit) max: start).
        self streamedElements copyFrom: start to: self streamIndex - 1 ]
      upToEnd -> [ self next: self streamLimit - self streamIndex ]
      nextMatchAll: -> [ :sequence |
        "Consumes the sequence only if it comes next, and answers whether it did."
        ((self peek: sequence size) hasEqualElements: sequence) ifFalse: [ ^false ].
        self next: sequence size.
        true ]
      readStream -> [ self ]
    }
    class { behavior
      on: -> [ :elements | self new streamOn: elements at: 0 limit: elements size ]
      on:from:to: -> [ :elements :first :last | self on: (elements copyFrom: first to: last) ]
    }
  }

  "Writes into a sequence, and into a larger copy when that is full."
  WriteStream -> {
    class { refines PositionableStream PuttableStream }
    instance { behavior
      isBinary -> alias PositionableStream isBinary
      isText -> alias PositionableStream isText

      nextPut: -> [ :element | | index |
        index := self streamIndex.
        index < self streamedElements size ifFalse: [ self growToHold: index + 1 ].
        self streamedElements at: index put: element.
        self streamIndex: index + 1.
        element ]
      nextPutAll: -> [ :elements | | end |
        elements isSequenceable ifFalse: [ ^super nextPutAll: elements ].
        elements size = 0 ifTrue: [ ^elements ].
        end := self streamIndex + elements size.
        [ end > self streamedElements size ] whileTrue: [ self growToHold: end ].
        self streamedElements
          replaceFrom: self streamIndex to: end - 1 with: elements startingAt: 0.
        self streamIndex: end.
        elements ]

      contents -> [
        "A copy of the elements behind the position."
        self streamedElements copyFrom: 0 to: self streamIndex - 1 ]
      resetContents -> [ self streamOn: self streamedElements at: 0 limit: 0 ]
      peekLast -> [
        "The element behind the position, or nil at the start."
        self streamIndex > 0 ifTrue: [ self streamedElements at: self streamIndex - 1 ] ]
      last -> [ self peekLast ]
      endsWith: -> [ :suffix | | start |
        "Whether that sequence lies just behind the position."
        start := self streamIndex - suffix size.
        start < 0 ifTrue: [ ^false ].
        0 to: suffix size - 1 do: [ :index |
          (self streamedElements at: start + index) = (suffix at: index) ifFalse: [ ^false ] ].
        true ]
      ensureEndsWith: -> [ :element |
        "Writes the element, unless it was the last written or nothing was."
        (self streamIndex = 0 or: [ self peekLast = element ]) ifFalse: [ self nextPut: element ].
        self ]
      ensureASpace -> [ self ensureEndsWith: Character space ]

      growToHold: (private) -> [ :size | | old grown |
        old := self streamedElements.
        grown := old species ofSize: (size max: old size * 2 + 16).
        grown replaceFrom: 0 to: old size - 1 with: old startingAt: 0.
        self streamedElements: grown ]
    }
    class { behavior
      on: -> [ :elements |
        "A stream that writes from the start of the sequence."
        self new streamOn: elements at: 0 limit: 0 ]
      with: -> [ :elements |
        "A stream that writes after the elements of the sequence."
        self new streamOn: elements at: elements size limit: elements size ]
    }
  }

  "Reads and writes one sequence, at one position."
  ReadWriteStream -> {
    class { refines ReadStream WriteStream }
    instance { behavior
      isBinary -> alias ReadStream isBinary
      isText -> alias ReadStream isText
      contents -> alias ReadStream contents
    }
    class { behavior
      on: -> alias WriteStream on:
    }
  }

  { extend SequenceableCollection
    instance { behavior
      readStream -> [ ReadStream on: self ]
      readStreamDo: -> [ :action | action value: self readStream ]
      writeStream -> [ WriteStream on: self ]
      readWriteStream -> [ (ReadWriteStream with: self) reset ]
    }
    class { behavior
      streamContents: -> [ :writer |
        "What a block writes to the stream that it is given."
        self new: 0 streamContents: writer ]
      new:streamContents: -> [ :capacity :writer | | stream |
        stream := WriteStream on: (self new: capacity).
        writer value: stream.
        stream contents ]
    }
  }

  { extend String class { behavior
    streamContents: -> [ :writer |
      "Internal. Most texts fit in this much, so the stream need not grow."
      self new: 72 streamContents: writer ]
  } }
}
