"Printing as GNU Smalltalk does it. The selectors are respelled, so that Modular Smalltalk in the
same program keeps its own formats."
{ module 'GnuPrinting'
  { use 'Standard' }
  PuttableStream (private) -> { from 'Streams' }

  { extend Object instance { behavior
    printOn_: -> [ :stream | self printOn: stream ]
    printString_ -> [ | stream |
      stream := WriteStream on: String new.
      self printOn_: stream.
      stream contents ]
    displayString_ -> [ self printString_ ]
    print -> [ Transcript nextPutAll: self printString_. self ]
    printNl_ -> [ Transcript nextPutAll: self printString_; cr. self ]
    display -> [ Transcript nextPutAll: self displayString_. self ]
    displayNl_ -> [ Transcript nextPutAll: self displayString_; cr. self ]
  } }

  { extend Fraction instance { behavior
    printOn_: -> [ :stream | stream print: self numerator; nextPut: $/; print: self denominator ]
  } }

  { extend Point instance { behavior
    printOn_: -> [ :stream | stream print_: self x; nextPut: $@; print_: self y ]
  } }

  { extend Association instance { behavior
    printOn_: -> [ :stream | stream print_: self key; nextPutAll: '->'; print_: self value ]
  } }

  { extend Character instance { behavior
    displayString_ -> [ self asString ]
  } }

  { extend Collection instance { behavior
    printOn_: -> [ :stream | self listOn: stream as: [ :each | each printString_ ] ]
    displayString_ -> [
      String streamContents: [ :stream | self listOn: stream as: [ :each | each displayString_ ] ] ]
    listOn:as: -> [ :stream :describe |
      "Internal."
      stream nextPutAll: self listOpening.
      self do: [ :each | stream nextPutAll: (describe value: each); space ].
      stream nextPut: $) ]
    listOpening -> [ "Internal." self class name, ' (' ]
  } }

  { extend Array instance { behavior
    listOpening -> [ self class == Array ifTrue: [ '(' ] ifFalse: [ super listOpening ] ]
  } }

  { extend Interval instance { behavior
    listOpening -> [ '(' ]
  } }

  { extend Dictionary instance { behavior
    listOn:as: -> [ :stream :describe |
      stream nextPutAll: self listOpening; nl.
      self keysAndValuesDo: [ :key :value |
        stream tab; nextPutAll: (describe value: key); nextPutAll: '->'.
        stream nextPutAll: (describe value: value); nl ].
      stream nextPut: $) ]
  } }

  { extend Bag instance { behavior
    listOn:as: -> [ :stream :describe |
      stream nextPutAll: self class name; nextPut: $(.
      self keysAndValuesDo: [ :element :count |
        stream nextPutAll: (describe value: element); nextPut: $:; print: count; space ].
      stream nextPut: $) ]
  } }

  { extend String instance { behavior
    printOn_: -> [ :stream | self printOn: stream ]
    displayString_ -> [ self asString ]
  } }

  { extend PuttableStream instance { behavior
    print_: -> [ :object | object printOn_: self. self ]
    display_: -> [ :object | self nextPutAll: object displayString_. self ]
    <<! -> [ :object | self display_: object ]
    cr_ -> [ self nl ]
    nlTab -> [ self nl; tab ]
  } }

  { extend Integer instance { behavior
    <<! -> [ :count | self << count ]
    displayString: -> [ :radix | self printString: radix ]
  } }
}
