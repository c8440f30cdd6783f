"What goes wrong with collections."
{ module 'CollectionErrors'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  "An object was looked for in a collection that does not have it."
  NotFound -> {
    class { refines Error }
    instance { behavior
      { object object: } -> variable
      { collection collection: } -> variable
    }
    class { behavior
      signalFor: -> [ :object |
        self new object: object; signal: (self describeMissing: object), ' not found' ]
      signalFor:in: -> [ :object :collection |
        self new
          object: object;
          collection: collection;
          signal: (self describeMissing: object), ' not found in ', collection class name ]
      signalNoMatchIn: -> [ :collection |
        "Internal."
        self new collection: collection; signal: 'no such element in ', collection class name ]
      describeMissing: -> [ :object | "Internal." object briefDescription ]
    }
  }

  "A dictionary does not have a key."
  KeyNotFound -> {
    class { refines NotFound }
    instance { behavior  key -> [ self object ] }
    class { behavior  describeMissing: -> [ :key | 'key ', key briefDescription ] }
  }

  "No key has the value that was looked for."
  ValueNotFound -> {
    class { refines NotFound }
    instance { behavior  value -> [ self object ] }
    class { behavior  describeMissing: -> [ :value | 'value ', value briefDescription ] }
  }

  "An element was wanted from a collection that has none."
  CollectionIsEmpty -> {
    class { refines Error }
    instance { behavior  { collection collection: } -> variable }
    class { behavior
      signalWith: -> [ :collection |
        self new collection: collection; signal: collection class name, ' is empty' ]
    }
  }

  "Two collections had to be of one size."
  SizeMismatch -> {
    class { refines Error }
    class { behavior
      signalFor:and: -> [ :one :other |
        "Internal."
        self signal: 'sizes ', one size printString, ' and ', other size printString, ' differ' ]
    }
  }

  { extend Object instance { behavior
    briefDescription -> [
      "Internal. For error texts, where `printString` would link every `printOn:` into a program."
      Runtime kindOf: self ]
  } }
  { extend UndefinedObject instance { behavior  briefDescription -> [ 'nil' ] } }
  { extend Integer instance { behavior  briefDescription -> [ self printString ] } }
  { extend Character instance { behavior  briefDescription -> [ '$' copyWith: self ] } }
  { extend String instance { behavior  briefDescription -> [ '''', self, '''' ] } }
  { extend MethodSelector instance { behavior  briefDescription -> [ '#', self ] } }
}
