"Printing as GNU Smalltalk does it. The selectors are respelled, so that Modular Smalltalk in the
same program keeps its own formats."
{ module 'GnuPrinting'
  { use 'Standard' }

  { extend Object instance { behavior
    printOn_: -> [ :stream | self printOn: stream ]
    printString_ -> [ | stream |
      stream := WriteStream on: String new.
      self printOn_: stream.
      stream contents ]
    print -> [ Transcript nextPutAll: self printString_. self ]
    printNl_ -> [ Transcript nextPutAll: self printString_; cr. self ]
    displayOn_: -> [ :stream | self printOn_: stream ]
    displayString_ -> [ | stream |
      stream := WriteStream on: String new.
      self displayOn_: stream.
      stream contents ]
    display -> [ Transcript nextPutAll: self displayString_. self ]
    displayNl_ -> [ Transcript nextPutAll: self displayString_; cr. self ]
    asString_ -> [ self asString ]
    printKindOn: -> [ :stream |
      "Internal."
      stream nextPutAll: self class article; space; nextPutAll: self class name ]

    inspect -> [ self examine ]
    examine -> [ self examineOn: Transcript ]
    examineOn: -> [ :stream |
      stream nextPutAll: 'An instance of '; print_: self class; nl.
      self class allInstVarNames_ withIndexDo: [ :name :index |
        stream space: 2; nextPutAll: name; nextPutAll: ': '; print_: (self instVarAt: index); nl ].
      self ]
  } }

  { extend Closure instance { behavior
    printOn_: -> [ :stream | self printKindOn: stream ]
  } }

  { extend Message instance { behavior
    printOn_: -> [ :stream |
      self arguments isEmpty ifTrue: [ ^stream nextPutAll: self selector asWrittenSelector ].
      self selector asWrittenSelector keywords with: self arguments do: [ :keyword :argument |
        stream nextPutAll: keyword; nextPutAll: ' <'; print_: argument; nextPutAll: '> ' ] ]
  } }

  { extend Association instance { behavior
    printOn_: -> [ :stream | stream print_: self key; nextPutAll: '->'; print_: self value ]
  } }

  { extend Character instance { behavior
    printOn_: -> [ :stream |
      stream nextPut: $$.
      (self value between: 32 and: 126) ifTrue: [ ^stream nextPut: self ].
      stream nextPut: $<.
      self value < 32
        ifTrue: [ stream print: self value ]
        ifFalse: [
          stream nextPutAll: '16r'; nextPutAll: (self value printPaddedWith: $0 to: 4 base: 16) ].
      stream nextPut: $> ]
    displayOn_: -> [ :stream | stream nextPut: self ]
  } }

  { extend Collection instance { behavior
    printOn_: -> [ :stream | stream print_: self class; space. self listOn: stream ]
    listOn: -> [ :stream |
      "Internal."
      stream nextPut: $(.
      self do: [ :each | stream print_: each; space ].
      stream nextPut: $) ]
    displayLines -> [ self do: [ :each | each displayNl_ ]. self ]
  } }

  { extend Array instance { behavior
    printOn_: -> [ :stream | self listOn: stream ]
  } }

  { extend Interval instance { behavior
    printOn_: -> [ :stream |
      stream print_: self class; nextPut: $(.
      (self first: (self size min: 2))
        do: [ :each | stream print_: each ]
        separatedBy: [ stream space ].
      self size > 2 ifTrue: [
        stream
          nextPutAll: (self third = self stop ifTrue: [ ' ' ] ifFalse: [ ' ... ' ]);
          print_: self stop ].
      stream nextPut: $) ]
  } }

  { extend Dictionary instance { behavior
    listOn: -> [ :stream |
      stream nextPut: $(; nl.
      self keysAndValuesDo: [ :key :value | stream tab; print_: key -> value; nl ].
      stream nextPut: $) ]
  } }

  { extend Bag instance { behavior
    printOn_: -> [ :stream |
      stream print_: self class; nextPut: $(.
      self doWithOccurrences: [ :each :count |
        stream print_: each; nextPut: $:; print: count; space ].
      stream nextPut: $) ]
  } }

  { extend String instance { behavior
    printOn_: -> [ :stream | self printOn: stream ]
    displayOn_: -> [ :stream | stream nextPutAll: self ]
    displayString_ -> [ self ]
  } }

  { extend MethodSelector instance { behavior
    displayOn_: -> [ :stream | self printOn_: stream ]
    displayString_ -> [ self printString_ ]
  } }

  { extend PuttableStream instance { behavior
    print_: -> [ :object | object printOn_: self. self ]
    display_: -> [ :object | object displayOn_: self. self ]
    store_: -> [ :object | object storeOn_: self. self ]
    <<! -> [ :object | self display_: object ]
  } }

  { extend Integer instance { behavior
    <<! -> [ :count | self << count ]
  } }
}
