"Pairs of a key and a value."
{ module 'Associations'
  { use 'Standard' }

  "A key with a value, written `key -> value`. Associations are ordered by their keys."
  Association -> {
    class { refines Object }
    instance { behavior
      { key storeKey: (private) } -> variable
      { value storeValue: (private) } -> variable

      key: -> [ :key | "Answers the receiver, as `value:` does." self storeKey: key. self ]
      value: -> [ :value | self storeValue: value. self ]
      key:value: -> [ :key :value | self key: key; value: value ]
      isAssociation -> [ true ]
      = -> [ :other |
        other isAssociation and: [ self key = other key and: [ self value = other value ] ] ]
      hash -> [ self key hash identityHash + self value hash bitAnd: 16r3FFFFFFF ]
      < -> [ :other | self key < other key ]
      > -> [ :other | other < self ]
      <= -> [ :other | (other < self) not ]
      >= -> [ :other | (self < other) not ]

      isSelfEvaluating -> [ self key isSelfEvaluating and: [ self value isSelfEvaluating ] ]
      printOn: -> [ :stream |
        stream print: self key; nextPutAll: '->'.
        self value isAssociation
          ifTrue: [ stream nextPut: $(; print: self value; nextPut: $) ]
          ifFalse: [ stream print: self value ].
        self ]
      storeOn: -> [ :stream |
        stream nextPut: $(.
        self key storeOn: stream.
        stream nextPutAll: ' -> '.
        self value storeOn: stream.
        stream nextPut: $).
        self ]
    }
    class { behavior
      key: -> [ :key | self new key: key; yourself ]
      key:value: -> [ :key :value | self new key: key; value: value; yourself ]
    }
  }

  { extend Object instance { behavior
    -> -> [ :value | Association key: self value: value ]
    isAssociation -> [ false ]
  } }
}
