"The expressions that GNU Smalltalk writes to make an object again."
{ module 'GnuStoring'
  { use 'Standard' }

  { extend Object instance { behavior
    storeOn_: -> [ :stream | | count |
      self isLiteral ifTrue: [ ^self printOn_: stream ].
      count := self class instSize.
      stream nextPut: $(; print_: self class; nextPutAll: ' basicNew'.
      1 to: count do: [ :index |
        stream
          nextPutAll: ' instVarAt: ';
          print: index;
          nextPutAll: ' put: ';
          store_: (self instVarAt_: index);
          nextPut: $; ].
      stream nextPutAll: (count = 0 ifTrue: [ ')' ] ifFalse: [ ' yourself)' ]) ]
    storeString_ -> [ String streamContents: [ :stream | self storeOn_: stream ] ]
    store -> [ Transcript store_: self. self ]
    storeNl -> [ Transcript store_: self; nl. self ]
    storeLiteralOn: -> [ :stream |
      self isLiteral ifTrue: [ ^self printOn_: stream ].
      stream nextPutAll: '##('; store_: self; nextPut: $) ]
    store:with:on: -> [ :keywords :arguments :stream |
      "Internal. As a message to the receiver's class."
      stream nextPut: $(; print_: self class.
      keywords keywords with: arguments do: [ :keyword :argument |
        stream space; nextPutAll: keyword; space; store_: argument ].
      stream nextPut: $) ]
  } }

  { extend Class instance { behavior
    storeOn_: -> [ :stream | self printOn_: stream ]
  } }

  { extend Fraction instance { behavior
    storeOn_: -> [ :stream |
      self store: #numerator:denominator: with: { self numerator. self denominator } on: stream ]
  } }

  { extend Point instance { behavior
    storeOn_: -> [ :stream |
      stream nextPut: $(; store_: self x; nextPutAll: ' @ '; store_: self y; nextPut: $) ]
  } }

  { extend Rectangle instance { behavior
    storeOn_: -> [ :stream |
      self store: #origin:corner: with: { self origin. self corner } on: stream ]
  } }

  { extend Association instance { behavior
    storeOn_: -> [ :stream | self store: #key:value: with: { self key. self value } on: stream ]
  } }

  { extend Interval instance { behavior
    storeOn_: -> [ :stream |
      self store: #from:to:by: with: { self start. self stop. self increment } on: stream ]
  } }

  { extend Collection instance { behavior
    storeOn_: -> [ :stream |
      stream nextPut: $(; print_: self class; nextPutAll: ' new'.
      self do: [ :each | stream nextPutAll: ' add: '; store_: each; nextPut: $; ].
      stream nextPutAll: (self isEmpty ifTrue: [ ')' ] ifFalse: [ ' yourself)' ]) ]
  } }

  { extend Dictionary instance { behavior
    storeOn_: -> [ :stream |
      stream
        nextPutAll: '((';
        print_: self class;
        nextPutAll: ' new: ';
        print: self size;
        nextPut: $).
      self keysAndValuesDo: [ :key :value |
        stream nextPutAll: ' at: '; store_: key; nextPutAll: ' put: '; store_: value; nextPut: $; ].
      stream nextPutAll: (self isEmpty ifTrue: [ ')' ] ifFalse: [ ' yourself)' ]) ]
  } }

  { extend ArrayedCollection instance { behavior
    storeOn_: -> [ :stream |
      self storeLiteralOn: stream.
      self isReadOnlyObject ifFalse: [ stream nextPutAll: ' copy' ] ]
    storeLiteralOn: -> [ :stream |
      stream nextPutAll: '#('.
      self do: [ :each | each storeLiteralOn: stream. stream space ].
      stream nextPut: $) ]
  } }

  { extend ByteArray instance { behavior
    storeLiteralOn: -> [ :stream |
      stream nextPutAll: '#['.
      self do: [ :each | stream print: each; space ].
      stream nextPut: $] ]
  } }

  { extend String instance { behavior
    storeLiteralOn: -> [ :stream | self printOn_: stream ]
  } }
}
