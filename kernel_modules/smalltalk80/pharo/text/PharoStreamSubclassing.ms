"What users' classes refine in place of the library's streams. These are made as Pharo makes them,
show Pharo's instance variables, and send `next` and `nextPut:` wherever Pharo's do."
{ module 'PharoStreamSubclassing'
  { use 'Standard' }

  { extend PositionableStream instance { behavior
    _collection -> alias PositionableStream streamedElements
    _collection: -> alias PositionableStream streamedElements:
    _position -> alias PositionableStream streamIndex
    _position: -> alias PositionableStream streamIndex:
    _readLimit -> alias PositionableStream streamLimit
    _readLimit: -> alias PositionableStream streamLimit:
  } }

  "Writing may always go on to the end of the collection."
  { extend WriteStream instance { behavior
    _writeLimit -> [ self streamedElements size ]
    _writeLimit: -> [ :limit | limit ]
  } }

  "Both reads and writes, given only `next` and `atEnd`, or `nextPut:`."
  StreamForSubclasses -> {
    class { refines GettableStream PuttableStream }
    instance { behavior
      contents -> abstract
      collectionSpecies -> [ OrderedCollection ]

      next: -> [ :count |
        "Pharo does not stop at the end."
        self collectionSpecies streamContents: [ :out |
          count timesRepeat: [ out nextPut: self next ] ] ]
      nextAvailable: -> [ :count | super next: count ]
      upToEnd -> [ self upToAnySatisfying: [ :each | false ] ]
      upToAnySatisfying: -> [ :isDelimiter |
        self collectionSpecies streamContents: [ :out | | element |
          [ self atEnd or: [ isDelimiter value: (element := self next) ] ]
            whileFalse: [ out nextPut: element ] ] ]
      nextMatchAll: -> [ :sequence | | start |
        start := self position.
        (sequence allSatisfy: [ :each | self nextMatchFor: each ])
          or: [ self position: start. false ] ]
    }
  }

  "Has a collection and a position, and leaves `next` and `nextPut:` to its subclass."
  PositionableStreamForSubclasses -> {
    class { refines PositionableStream StreamForSubclasses }
    instance { behavior
      isBinary -> alias PositionableStream isBinary
      isText -> alias PositionableStream isText
      collectionSpecies -> alias PositionableStream collectionSpecies

      on: -> [ :elements | super on: elements. self reset. self ]
      peek -> [ self peekByReading ]
      back -> [ self position: self position - 1; peek ]
      peekBack -> [ self position > 0 ifTrue: [ self skip: -1; next ] ]
    }
    class { behavior
      on: -> [ :elements | self basicNew on: elements ]
    }
  }

  { extend PositionableStream instance { behavior
    peekByReading -> [
      "Internal. Lets an override of `next` decide what `peek` answers."
      self atEnd ifFalse: [ | element |
        element := self next.
        self streamIndex: self streamIndex - 1.
        element ] ]
  } }

  "Sends `next` for single elements, and takes runs straight from the collection."
  ReadStreamForSubclasses -> {
    class { refines ReadStream }
    instance { behavior
      on: -> [ :elements | super on: elements. self reset. self ]
      nextPut: -> undefined

      peek -> [ self peekByReading ]
      peekFor: -> [ :element |
        self atEnd ifTrue: [ ^false ].
        self next = element or: [ self streamIndex: self streamIndex - 1. false ] ]
      skipWhile: -> [ :condition |
        [ self atEnd ] whileFalse: [ (condition value: self next) ifFalse: [ ^self skip: -1 ] ].
        self ]

      upToEnd -> [ super next: self streamLimit - self streamIndex ]
      upToAnySatisfying: -> [ :isDelimiter | | end |
        end := self streamedElements findFirst: isDelimiter startingAt: self streamIndex.
        (end between: 0 and: self streamLimit - 1) ifFalse: [ ^self upToEnd ].
        (super next: end + 1 - self streamIndex) allButLast ]
    }
    class { behavior
      on: -> [ :elements | self basicNew on: elements ]
    }
  }

  "Sends `nextPut:` for each element, unless it is given a sequence of its collection's class."
  WriteStreamForSubclasses -> {
    class { refines WriteStream }
    instance { behavior
      on: -> [ :elements | super on: elements. self reset. self ]
      next -> undefined

      nextPut: -> [ :element |
        self streamIndex < self _writeLimit
          ifTrue: [ super nextPut: element ]
          ifFalse: [ self pastEndPut: element ] ]
      nextPutAll: -> [ :elements |
        elements class == self streamedElements class ifTrue: [ ^super nextPutAll: elements ].
        elements do: [ :each | self nextPut: each ].
        elements ]
    }
    class { behavior
      new -> [ self basicNew ]
      on: -> [ :elements | self basicNew on: elements ]
    }
  }

  "Reads as a PositionableStream does, and writes as a WriteStream."
  ReadWriteStreamForSubclasses -> {
    class { refines ReadWriteStream WriteStreamForSubclasses PositionableStreamForSubclasses }
    instance { behavior
      on: -> alias WriteStreamForSubclasses on:
      nextPut: -> alias WriteStreamForSubclasses nextPut:
      nextPutAll: -> alias WriteStreamForSubclasses nextPutAll:
      peek -> alias PositionableStreamForSubclasses peek
      upToEnd -> alias PositionableStreamForSubclasses upToEnd
      upToAnySatisfying: -> alias PositionableStreamForSubclasses upToAnySatisfying:
      nextAvailable: -> alias ReadWriteStream nextAvailable:
      nextMatchAll: -> alias PositionableStreamForSubclasses nextMatchAll:
      isText -> alias ReadWriteStream isText
      isBinary -> alias ReadWriteStream isBinary
      nextWhile: -> alias ReadWriteStream nextWhile:
      next -> alias ReadWriteStream next
      next: -> alias ReadWriteStream next:
      back -> alias ReadWriteStream back
      peekBack -> alias ReadWriteStream peekBack
      contents -> alias ReadWriteStream contents
      collectionSpecies -> alias ReadWriteStream collectionSpecies
    }
    class { behavior
      new -> alias WriteStreamForSubclasses new
      on: -> alias WriteStreamForSubclasses on:
    }
  }
}
