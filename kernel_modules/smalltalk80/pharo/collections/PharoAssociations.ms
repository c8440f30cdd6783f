"Associations as Pharo has them, and their relatives."
{ module 'PharoAssociations'
  { use 'Standard' }

  { extend Association instance { behavior
    hash -> [ self key hash ]
    name -> [ self key isString ifTrue: [ self key ] ifFalse: [ self key printString ] ]
    between:and: -> [ :low :high | self >= low and: [ self <= high ] ]
    max: -> [ :other | self > other ifTrue: [ self ] ifFalse: [ other ] ]
    min: -> [ :other | self < other ifTrue: [ self ] ifFalse: [ other ] ]
    storeOn: -> [ :stream | | value |
      value := self value storeString.
      stream nextPut: $(; store: self key; nextPutAll: '->'.
      (value beginsWith: '-') ifTrue: [ stream space ].
      stream nextPutAll: value; nextPut: $).
      self ]
  } }

  "Internal. An entry of a dictionary: as in Pharo, changing its value changes the dictionary."
  DictionaryEntry -> {
    class { refines Association }
    instance { behavior
      { owner (private) owner: (private) } -> variable
      value: -> [ :value |
        self owner ifNotNil: [ :owner |
          (owner includesKey: self key) ifTrue: [ owner storeAt: self key put: value ] ].
        super value: value ]
      species -> [ Association ]
      copy -> [ self key -> self value ]
    }
    class { behavior
      key:value:in: -> [ :key :value :owner | (self key: key value: value) owner: owner; yourself ]
    }
  }

  "A key without a value. Here an Association is not one of these."
  LookupKey -> {
    class { refines Magnitude }
    instance { behavior
      { key storeKey: (private) } -> variable
      key: -> [ :key | self storeKey: key. self ]
      = -> [ :other | self species == other species and: [ self key = other key ] ]
      hash -> [ self key hash ]
      < -> [ :other | self key < other key ]
      printOn: -> [ :stream | stream print: self key. self ]
    }
    class { behavior
      key: -> [ :key | self new key: key ]
    }
  }

  "What stands in a hash table's slot for an element that cannot stand for itself, such as nil."
  CollectionElement -> {
    class { refines Object }
    instance { behavior
      { enclosedElement enclosedElement: } -> variable
      asCollectionElement -> [ self class with: self ]
      = -> [ :other |
        self class == other class and: [ self enclosedElement = other enclosedElement ] ]
      hash -> [ self enclosedElement hash ]
    }
    class { behavior
      with: -> [ :element | self new enclosedElement: element; yourself ]
      withNil -> [ self with: nil ]
    }
  }

  { extend Object instance { behavior  asCollectionElement -> [ self ] } }
  { extend UndefinedObject instance { behavior
    asCollectionElement -> [ CollectionElement withNil ]
  } }
}
