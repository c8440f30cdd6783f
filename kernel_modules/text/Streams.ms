"The protocols of reading and of writing, shared by streams on collections, files and terminals."
{ module 'Streams'
  { use 'Standard' }

  "A source or a destination of elements."
  Stream -> {
    class { refines Object }
    instance { behavior
      isStream -> [ true ]
      isBinary -> [ "Whether the elements are bytes." false ]
      isText -> [ "Whether the elements are characters." self isBinary not ]
      close -> [ self ]
      closed -> [ false ]
    }
  }

  "A source of elements. A subclass supplies next, peek and atEnd."
  GettableStream -> {
    class { refines Stream }
    instance { behavior
      "Consumes and answers an element, or nil at the end."
      next -> abstract
      "What next would answer."
      peek -> abstract
      atEnd -> abstract
      collectionSpecies -> [ "The class of the sequences that this stream answers." Array ]

      nextWhile: -> [ :condition |
        "Consumes and answers the elements before the first that fails the condition."
        self collectionSpecies streamContents: [ :out |
          [ self atEnd not and: [ condition value: self peek ] ]
            whileTrue: [ out nextPut: self next ] ] ]
      next: -> [ :count |
        "That many elements, or all that are left if they are fewer."
        self collectionSpecies streamContents: [ :out |
          [ out position < count and: [ self atEnd not ] ] whileTrue: [ out nextPut: self next ] ] ]
      next:into:startingAt: -> [ :count :target :start | | elements |
        "Answers the target, or a copy of it up to the last element read if there were too few."
        elements := self next: count.
        target replaceFrom: start to: start + elements size - 1 with: elements.
        elements size = count ifTrue: [ target ] ifFalse: [ target first: start + elements size ] ]
      next:into: -> [ :count :target | self next: count into: target startingAt: 0 ]
      nextInto: -> [ :target | self next: target size into: target ]
      nextAvailable: -> [ :count | self next: count ]
      upToEnd -> [ self nextWhile: [ :each | true ] ]
      upTo: -> [ :delimiter |
        "The elements before the delimiter, which is consumed too."
        self upToAnySatisfying: [ :each | each = delimiter ] ]
      upToAnyOf: -> [ :delimiters | self upToAnySatisfying: [ :each | delimiters includes: each ] ]
      upToAnySatisfying: -> [ :isDelimiter | | elements |
        elements := self nextWhile: [ :each | (isDelimiter value: each) not ].
        self next.
        elements ]
      upToAll: -> [ :delimiter | | out |
        "The elements before a delimiting sequence, which is consumed too."
        out := self collectionSpecies new writeStream.
        (self copyThrough: delimiter to: out) ifTrue: [ out skip: delimiter size negated ].
        out contents ]

      nextLine -> [ | line |
        "The next line without its LF, CR or CRLF, or nil at the end."
        self atEnd ifTrue: [ ^nil ].
        line := self nextWhile: [ :each | each ~~ Character lf and: [ each ~~ Character cr ] ].
        self next == Character cr ifTrue: [ self peekFor: Character lf ].
        line ]
      linesDo: -> [ :action | [ self atEnd ] whileFalse: [ action value: self nextLine ]. self ]
      lines -> [ Array streamContents: [ :out | self linesDo: [ :line | out nextPut: line ] ] ]
      do: -> [ :action | [ self atEnd ] whileFalse: [ action value: self next ]. self ]

      peekFor: -> [ :element |
        "Consumes the next element only if it is that one, and answers whether it was."
        (self atEnd or: [ self peek ~= element ]) ifTrue: [ ^false ].
        self next.
        true ]
      nextMatchFor: -> [ :element | self next = element ]
      skipTo: -> [ :element |
        "Consumes elements through that one, and answers whether it was found."
        [ self atEnd ] whileFalse: [ self next = element ifTrue: [ ^true ] ].
        false ]
      match: -> [ :sequence |
        "Consumes elements through that sequence, and answers whether it was found."
        self copyThrough: sequence to: self collectionSpecies new writeStream ]
      skipWhile: -> [ :condition |
        [ self atEnd not and: [ condition value: self peek ] ] whileTrue: [ self next ].
        self ]
      skipSeparators -> [ self skipWhile: [ :each | each isSeparator ] ]

      copyThrough:to: (private) -> [ :delimiter :out |
        [ out endsWith: delimiter ] whileFalse: [
          self atEnd ifTrue: [ ^false ].
          out nextPut: self next ].
        true ]
    }
  }

  "A destination of elements. A subclass supplies nextPut:."
  PuttableStream -> {
    class { refines Stream }
    instance { behavior
      "Writes an element and answers it."
      nextPut: -> abstract
      nextPutAll: -> [ :elements | elements do: [ :each | self nextPut: each ]. elements ]
      next:put: -> [ :count :element | count timesRepeat: [ self nextPut: element ]. element ]
      next:putAll:startingAt: -> [ :count :elements :start |
        self nextPutAll: (elements copyFrom: start to: start + count - 1) ]
      flush -> [ "Hands on whatever is buffered." self ]

      << -> [ :object |
        "Writes a character, a string, the elements of a sequence, or any object as it displays."
        object putOn: self.
        self ]
      print: -> [ :object | object printOn: self. self ]
      display: -> [ :object | self nextPutAll: object displayString. self ]
      store: -> [ :object | object storeOn: self. self ]
      show: -> [ :object | self display: object ]
      showCr: -> [ :object | self display: object; cr ]
      crShow: -> [ :object | self cr; display: object ]

      cr -> [ "Ends a line, with a line feed." self lf ]
      lf -> [ self nextPut: Character lf. self ]
      nl -> [ self lf ]
      newLine -> [ self lf ]
      crlf -> [ self nextPut: Character cr; lf ]
      crtab -> [ self cr; tab ]
      crtab: -> [ :count | self cr; tab: count ]
      space -> [ self nextPut: Character space. self ]
      space: -> [ :count | self next: count put: Character space. self ]
      tab -> [ self nextPut: Character tab. self ]
      tab: -> [ :count | self next: count put: Character tab. self ]
    }
  }

  { extend Object instance { behavior
    putOn: -> [ :stream |
      "What << does with the receiver."
      self isSequenceable ifTrue: [ ^self do: [ :each | each putOn: stream ] ].
      stream isText ifTrue: [ stream display: self ] ifFalse: [ stream nextPut: self ] ]
  } }
}
