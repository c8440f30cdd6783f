"SOM's Array and Vector."
{ module 'SomSequences'
  { use 'SimpleObjectMachine' }

  { extend Array
    instance { behavior
      length -> [ self size ]
      putAll: -> [ :block |
        0 to: self size - 1 do: [ :index | self at: index put: block value ].
        self ]
      doIndexes: -> [ :block | 1 to: self size do: [ :index | block value: index ]. self ]
      copyFrom_: -> [ :start | self copyFrom: start - 1 to: self size - 1 ]
      prependedWith: -> [ :element | self copyWithFirst: element ]
      extendedWith: -> [ :element | self copyWith: element ]

      contains_: -> [ :target | self includes: target ]
      indexOf_: -> [ :target | (self indexOf: target ifAbsent: [ ^nil ]) + 1 ]
      lastIndexOf_: -> [ :target | (self lastIndexOf: target ifAbsent: [ ^nil ]) + 1 ]
      sum_ -> [ self inject: 0 into: [ :sum :each | sum + each ] ]
      average_ -> [ self sum_ /! self size ]
      join_: -> [ :joiner |
        self isEmpty ifFalse: [ self fold: [ :joined :each | joined + joiner + each ] ] ]
      select_: -> [ :predicate | Vector new appendAll: (self select: predicate) ]
      reject_: -> [ :predicate | Vector new appendAll: (self reject: predicate) ]
      union_: -> [ :other | Set new addAll: self; addAll: other ]
    }
    class { behavior
      new_:withAll: -> [ :size :block | (self new: size) putAll: block ]
    }
  }

  "A sequence that grows at its end and shrinks at both. Its faults are sent to `error:`."
  Vector -> {
    class { refines Object }
    instance { behavior
      "The indices in the storage, from 1, of the first element and of the place after the last."
      { _first _first: } -> variable
      { _last _last: } -> variable
      { _storage _storage: } -> variable

      initialize: -> [ :capacity |
        self _storage: (Array new: capacity); _first: 1; _last: 1.
        self ]
      size -> [ self _last - self _first ]
      isEmpty -> [ self size = 0 ]
      capacity -> [ self _storage size ]

      at_: -> [ :index |
        (self holds: index) ifFalse: [ ^self refuse: index ].
        self _storage at: (self slotOf: index) ]
      at_:put: -> [ :index :element |
        (self holds: index) ifFalse: [ ^self refuse: index ].
        self _storage at: (self slotOf: index) put: element ]
      first -> [ self isEmpty ifFalse: [ self at_: 1 ] ]
      last -> [ self isEmpty ifFalse: [ self at_: self size ] ]

      do: -> [ :block |
        self _first - 1 to: self _last - 2 do: [ :slot | block value: (self _storage at: slot) ].
        self ]
      doIndexes: -> [ :block | 1 to: self size do: [ :index | block value: index ]. self ]
      contains_: -> [ :target | (self indexOf_: target) > 0 ]
      indexOf_: -> [ :target |
        self doIndexes: [ :index | (self at_: index) = target ifTrue: [ ^index ] ].
        -1 ]

      append: -> [ :element |
        self _last > self capacity ifTrue: [ self grow ].
        self _storage at: self _last - 1 put: element.
        self _last: self _last + 1.
        self ]
      ,! -> [ :element | self append: element ]
      appendAll: -> [ :elements | elements do: [ :each | self append: each ]. self ]
      remove -> [
        self isEmpty ifTrue: [ ^self error: 'this Vector is empty' ].
        self _last: self _last - 1.
        self vacate: self _last - 1 ]
      removeFirst -> [
        self isEmpty ifTrue: [ ^self error: 'this Vector is empty' ].
        self _first: self _first + 1.
        self vacate: self _first - 2 ]
      remove: -> [ :target | | before |
        "Removes every occurrence of that very object, and answers whether there was one."
        before := self asArray.
        self initialize: self capacity.
        before do: [ :each | each == target ifFalse: [ self append: each ] ].
        self size < before size ]

      asArray -> [ self _storage copyFrom: self _first - 1 to: self _last - 2 ]
      asSet -> [ Set new addAll: self ]
      println -> [
        '(' print.
        self do: [ :each | '(' print. each print. ')' print ].
        ')' println.
        self ]

      holds: (private) -> [ :index | index >= 1 and: [ index <= self size ] ]
      slotOf: (private) -> [ :index | index + self _first - 2 ]
      refuse: (private) -> [ :index | self error: 'this Vector has no index ', index printString ]
      grow (private) -> [ self _storage: (self _storage grownBy: (self capacity max: 1)) ]
      vacate: (private) -> [ :slot | | element |
        element := self _storage at: slot.
        self _storage at: slot put: nil.
        element ]
    }
    class { behavior
      new -> [ self new: 50 ]
      new: -> [ :capacity | self basicNew initialize: capacity ]
      with: -> [ :element | (self new: 1) append: element ]
    }
  }
}
