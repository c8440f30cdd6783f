"Protocols that cut across the collection hierarchy, after Cook's refactoring (OOPSLA 1992).
None refines Collection: an override on one side of a diamond would be a conflict, so a class
names one kind of Collection and any of these beside it."
{ module 'CollectionProtocols'
  { use 'Standard' }

  "The protocol of collections that grow and shrink. Refine it beside a kind of Collection, and
  supply `add:` and `remove:ifAbsent:`."
  ExtensibleCollection -> {
    class { refines nil }
    instance { behavior
      "Adds an element, and answers it."
      add: -> abstract
      "Removes one element equal to the first argument, and answers it."
      remove:ifAbsent: -> abstract

      addAll: -> [ :elements | elements do: [ :each | self add: each ]. elements ]
      add:withOccurrences: -> [ :element :count |
        count timesRepeat: [ self add: element ].
        element ]
      addIfNotPresent: -> [ :element |
        (self includes: element) ifFalse: [ self add: element ].
        element ]
      remove: -> [ :element |
        "Signals NotFound if there is no such element."
        self remove: element ifAbsent: [ NotFound signalFor: element in: self ] ]
      removeAll: -> [ :elements |
        elements == self ifTrue: [ ^self removeAll ].
        elements do: [ :each | self remove: each ].
        elements ]
      removeAllFoundIn: -> [ :elements |
        "Like `removeAll:`, but passes over elements that are absent."
        elements == self ifTrue: [ ^self removeAll ].
        elements do: [ :each | self remove: each ifAbsent: [ nil ] ].
        elements ]
      removeAllSuchThat: -> [ :predicate |
        self asArray select: predicate thenDo: [ :each | self remove: each ].
        self ]
      removeAll -> [ self removeAllSuchThat: [ :each | true ] ]
    }
  }

  "Internal. The protocol of sequences that grow and shrink at any position."
  ExtensibleSequence -> {
    class { refines ExtensibleCollection }
    instance { behavior
      "Inserts an element so that it has that index."
      add:beforeIndex: -> abstract
      "Removes the element at an index, and answers it."
      removeAt: -> abstract
      addFirst: -> abstract
      addLast: -> abstract
      removeFirst -> abstract
      removeLast -> abstract

      add: -> [ :element | self addLast: element ]
      add:afterIndex: -> [ :element :index | self add: element beforeIndex: index + 1 ]
      add:before: -> [ :element :successor |
        self add: element beforeIndex: (self indexOfExisting: successor) ]
      add:after: -> [ :element :predecessor |
        self add: element afterIndex: (self indexOfExisting: predecessor) ]
      addAllLast: -> [ :elements | elements do: [ :each | self addLast: each ]. elements ]
      addAllFirst: -> [ :elements |
        "The elements keep their order."
        (Array withAll: elements) reverseDo: [ :each | self addFirst: each ].
        elements ]
      remove:ifAbsent: -> [ :element :absentBlock |
        self removeAt: (self indexOf: element ifAbsent: [ ^absentBlock value ]) ]
      removeDuplicates -> [ | seen |
        "Keeps the first of each group of equal elements."
        seen := Set new.
        self removeAllSuchThat: [ :each | seen size = (seen add: each; size) ] ]
      removeIndex: -> [ :index | self removeAt: index ]
      removeFirst: -> [ :count | | removed |
        "Answers the removed elements as an Array."
        removed := (Array new: count) replaceFrom: 0 to: count - 1 with: self startingAt: 0.
        count timesRepeat: [ self removeFirst ].
        removed ]
      removeLast: -> [ :count | | removed |
        "Answers the removed elements as an Array, in the order that they had."
        removed := Array new: count.
        removed replaceFrom: 0 to: count - 1 with: self startingAt: self size - count.
        count timesRepeat: [ self removeLast ].
        removed ]
      removeAllSuchThat: -> [ :predicate | | kept |
        kept := self asArray reject: predicate.
        self removeAll; addAll: kept; yourself ]
    }
  }

  "The protocol of collections whose elements lie under keys, be they a sequence's indices or a
  dictionary's keys. Refine it beside a kind of Collection, and supply `at:`, `at:ifAbsent:`,
  `keysAndValuesDo:` and, if elements can be replaced, `at:put:`."
  IndexedCollection -> {
    class { refines nil }
    instance { behavior
      at: -> abstract
      at:ifAbsent: -> abstract
      "Stores a value under a key, and answers the value."
      at:put: -> abstract
      keysAndValuesDo: -> abstract

      at:ifPresent: -> [ :key :presentBlock |
        self at: key ifPresent: presentBlock ifAbsent: [ nil ] ]
      at:ifPresent:ifAbsent: -> [ :key :presentBlock :absentBlock |
        presentBlock cull: (self at: key ifAbsent: [ ^absentBlock value ]) ]
      at:update: -> [ :key :block |
        "Replaces the value under a key with what the block makes of it."
        self at: key put: (block value: (self at: key)) ]
      at:incrementBy: -> [ :key :amount | self at: key put: (self at: key) + amount ]
      atAll:put: -> [ :keys :value | keys do: [ :key | self at: key put: value ]. value ]
      atAll:putAll: -> [ :keys :values |
        keys with: values do: [ :key :value | self at: key put: value ].
        values ]
      swap:with: -> [ :oneKey :otherKey | | displaced |
        displaced := self at: oneKey.
        self at: oneKey put: (self at: otherKey); at: otherKey put: displaced; yourself ]

      keysDo: -> [ :block | self keysAndValuesDo: [ :key :value | block value: key ] ]
      valuesDo: -> [ :block | self do: block ]
      keys -> [ | keys next |
        "An Array of the keys."
        keys := Array new: self size.
        next := 0.
        self keysDo: [ :key | keys at: next put: key. next := next + 1 ].
        keys ]
      keyAtValue: -> [ :target |
        "The first key of an equal value. Signals ValueNotFound if there is none."
        self keyAtValue: target ifAbsent: [ ValueNotFound signalFor: target in: self ] ]
      keyAtValue:ifAbsent: -> [ :target :absentBlock |
        self keysAndValuesDo: [ :key :value | target = value ifTrue: [ ^key ] ].
        absentBlock value ]
      keyAtIdentityValue: -> [ :target |
        self keyAtIdentityValue: target ifAbsent: [ ValueNotFound signalFor: target in: self ] ]
      keyAtIdentityValue:ifAbsent: -> [ :target :absentBlock |
        self keysAndValuesDo: [ :key :value | target == value ifTrue: [ ^key ] ].
        absentBlock value ]
    }
  }

  "Internal. Arithmetic on each element, for the sequences that commonly hold numbers. The argument
  is a number or a sequence of the same size."
  ElementwiseArithmetic -> {
    class { refines nil }
    instance { behavior
      + -> [ :operand | self combineWith: operand by: [ :left :right | left + right ] ]
      - -> [ :operand | self combineWith: operand by: [ :left :right | left - right ] ]
      * -> [ :operand | self combineWith: operand by: [ :left :right | left * right ] ]
      / -> [ :operand | self combineWith: operand by: [ :left :right | left / right ] ]
      // -> [ :operand | self combineWith: operand by: [ :left :right | left // right ] ]
      \\ -> [ :operand | self combineWith: operand by: [ :left :right | left \\ right ] ]
      raisedTo: -> [ :power | self combineWith: power by: [ :left :right | left raisedTo: right ] ]
      abs -> [ self collect: [ :each | each abs ] ]
      negated -> [ self collect: [ :each | each negated ] ]
      squared -> [ self collect: [ :each | each squared ] ]
      sqrt -> [ self collect: [ :each | each sqrt ] ]
      floor -> [ self collect: [ :each | each floor ] ]
      ceiling -> [ self collect: [ :each | each ceiling ] ]
      rounded -> [ self collect: [ :each | each rounded ] ]
      truncated -> [ self collect: [ :each | each truncated ] ]
      roundTo: -> [ :quantum | self collect: [ :each | each roundTo: quantum ] ]
      combineWith:by: (private) -> [ :operand :block |
        operand isCollection
          ifTrue: [ self with: operand collect: block ]
          ifFalse: [ self collect: [ :each | block value: each value: operand ] ] ]
    }
  }
}
