"SOM's sets and dictionaries."
{ module 'SomCollections'
  { use 'SimpleObjectMachine' }
  Table (private) -> { import Dictionary from 'Standard' }

  "A key and its value."
  Pair -> {
    class { refines Object }
    instance { behavior
      { key key: } -> variable
      { value value: } -> variable
      print -> [ '[' print. self key print. '=>' print. self value print. ']' print. self ]
      instVarNamed:put: -> [ :name :object |
        name = 'key' ifTrue: [ ^self key: object ].
        name = 'value' ifTrue: [ ^self value: object ].
        super instVarNamed: name put: object ]
    }
    class { behavior
      withKey:andValue: -> [ :key :value | self new key: key; value: value; yourself ]
    }
  }

  "Holds each object once, going by identity."
  Set -> {
    class { refines Object }
    instance { behavior
      { members (private) members: (private) } -> variable

      size -> [ self members size ]
      isEmpty -> [ self members isEmpty ]
      first -> [ self members anyOne ]
      contains_: -> [ :object | self members includes: object ]
      do: -> [ :block | self members do: block. self ]
      collect: -> [ :block | Vector new appendAll: (self members asArray collect: block) ]
      = -> [ :other |
        self size = other size and: [ self members allSatisfy: [ :each | other contains_: each ] ] ]

      add: -> [ :object | self members add: object. self ]
      addAll: -> [ :objects | objects do: [ :each | self add: each ]. self ]
      remove: -> [ :object | self members remove: object ifAbsent: [ ]. self ]
      union_: -> [ :other | Set new addAll: self; addAll: other ]
      intersection: -> [ :other |
        Set new addAll: (self members select: [ :each | other contains_: each ]) ]
      - -> [ :other | Set new addAll: (self members reject: [ :each | other contains_: each ]) ]

      asString_ -> [
        (self members inject: 'a Set(' into: [ :text :each | text + each + ', ' ]), ')' ]
      println -> [ (Vector new appendAll: self) println. self ]
    }
    class { behavior
      new -> [ super new members: IdentitySet new; yourself ]
    }
  }

  "Finds keys by `=` alone, so they need no hash. A missing key has the value nil."
  Dictionary -> {
    class { refines Object }
    instance { behavior
      { pairs (private) pairs: (private) } -> variable

      pairAt: -> [ :key | self pairs detect: [ :each | each key = key ] ifNone: [ nil ] ]
      containsKey: -> [ :key | (self pairAt: key) notNil ]
      at_: -> [ :key | (self pairAt: key) ifNotNil: [ :pair | pair value ] ]
      at_:put: -> [ :key :value |
        (self pairAt: key)
          ifNil: [ self pairs add: (Pair withKey: key andValue: value) ]
          ifNotNil: [ :pair | pair value: value ].
        self ]
      do: -> [ :block | self pairs do: block. self ]
      keys_ -> [ Vector new appendAll: (self pairs collect: [ :each | each key ]) ]
      values -> [ Vector new appendAll: (self pairs collect: [ :each | each value ]) ]
      print -> [ '{' print. self do: [ :each | each print ]. '}' print. self ]
    }
    class { behavior
      new -> [ super new pairs: OrderedCollection new; yourself ]
    }
  }

  "Finds keys by `hashcode` and `=`."
  Hashtable -> {
    class { refines Object }
    instance { behavior
      "A Dictionary for each hash code."
      { buckets (private) buckets: (private) } -> variable
      { size size: (private) } -> variable

      clear -> [ self buckets: Table new; size: 0. self ]
      isEmpty -> [ self size = 0 ]
      get: -> [ :key | (self buckets at: key hashcode ifAbsent: [ ^nil ]) at_: key ]
      containsKey: -> [ :key |
        (self buckets at: key hashcode ifAbsent: [ ^false ]) containsKey: key ]
      containsValue: -> [ :value | self values contains_: value ]
      at_:put: -> [ :key :value |
        (self containsKey: key) ifFalse: [ self size: self size + 1 ].
        (self buckets at: key hashcode ifAbsentPut: [ Dictionary new ]) at_: key put: value.
        self ]
      keys_ -> [ self buckets inject: Vector new into: [ :all :each | all appendAll: each keys_ ] ]
      values -> [
        self buckets inject: Vector new into: [ :all :each | all appendAll: each values ] ]
    }
    class { behavior
      new -> [ super new clear ]
    }
  }
}
