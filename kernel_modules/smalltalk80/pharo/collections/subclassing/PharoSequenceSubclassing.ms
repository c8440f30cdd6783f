"What subclasses of SequenceableCollection, the arrays and Interval inherit. Selectors without a
mark count from 0, and reach a subclass's methods through its bridges."
{ module 'PharoSequenceSubclassing'
  { use 'Standard' }
  { use 'PharoCollectionSubclassing' }

  "A sequence whose every enumeration and search rests directly on `at:` and `size`."
  SequenceableCollectionForSubclasses -> {
    class { refines SequenceableCollection CollectionForSubclasses }
    instance { behavior
      do: -> [ :block | self visit: [ :each :index | block value: each ] ]
      do:separatedBy: -> [ :block :separatorBlock |
        self visit: [ :each :index |
          index > 0 ifTrue: [ separatorBlock value ].
          block value: each ] ]
      select:thenDo: -> [ :predicate :block |
        self visit: [ :each :index | (predicate value: each) ifTrue: [ block value: each ] ] ]
      withIndexDo: -> [ :block | self visit: block ]
      keysAndValuesDo: -> [ :block |
        self withIndexDo: [ :each :index | block value: index value: each ] ]
      reverseDo: -> [ :block |
        self size - 1 to: 0 by: -1 do: [ :index | block value: (self at: index) ].
        self ]
      visit: (private) -> [ :block |
        0 to: self size - 1 do: [ :index | block value: (self at: index) value: index ].
        self ]

      includes: -> [ :target | (self indexOf: target) >= 0 ]
      indexOf: -> [ :target | self indexOf: target ifAbsent: [ -1 ] ]
      indexOf:ifAbsent: -> [ :target :absentBlock |
        self indexOf: target startingAt: 0 ifAbsent: absentBlock ]
      indexOf:startingAt: -> [ :target :start |
        self indexOf: target startingAt: start ifAbsent: [ -1 ] ]
      indexOf:startingAt:ifAbsent: -> [ :target :start :absentBlock |
        start to: self size - 1 do: [ :index | (self at: index) = target ifTrue: [ ^index ] ].
        absentBlock value ]
      identityIndexOf: -> [ :target | self identityIndexOf: target ifAbsent: [ -1 ] ]
      identityIndexOf:ifAbsent: -> [ :target :absentBlock |
        self visit: [ :each :index | each == target ifTrue: [ ^index ] ].
        absentBlock value ]
      lastIndexOf: -> [ :target | self lastIndexOf: target ifAbsent: [ -1 ] ]
      lastIndexOf:ifAbsent: -> [ :target :absentBlock |
        self lastIndexOf: target startingAt: self size - 1 ifAbsent: absentBlock ]
      before: -> [ :target | self before: target ifAbsent: [ self errorNotFound: target ] ]
      after: -> [ :target | self after: target ifAbsent: [ self errorNotFound: target ] ]

      select: -> [ :predicate | self keep: true by: predicate ]
      reject: -> [ :predicate | self keep: false by: predicate ]
      keep:by: (private) -> [ :wanted :predicate | | kept |
        kept := OrderedCollection new.
        self visit: [ :each :index | (predicate value: each) == wanted ifTrue: [ kept add: each ] ].
        self ofSize: kept size filledBy: [ :index | kept at: index ] ]
      reversed -> [ self ofSize: self size filledBy: [ :index | self at: self size - 1 - index ] ]
      , -> [ :suffix | self copyReplaceFrom: self size to: self size - 1 with: suffix asIndexable ]
      copyEmpty -> [ self species new: 0 ]
      sorted: -> [ :sortBlock | self changeableCopy sort: sortBlock ]
      shuffledBy: -> [ :generator | self changeableCopy shuffleBy: generator ]
      changeableCopy (private) -> [
        self species == self class ifTrue: [ self copy ] ifFalse: [ self species withAll: self ] ]
      asArray -> [ | elements |
        elements := Array new: self size.
        self visit: [ :each :index | elements at: index put: each ].
        elements ]
    }
  }

  "A sequence that is as long as `new:` makes it."
  ArrayedCollectionForSubclasses -> {
    class { refines ArrayedCollection SequenceableCollectionForSubclasses }
    instance { behavior  size -> [ self basicSize ] }
    class { behavior
      newFrom: -> [ :elements |
        (self new: elements size) fillFrom: elements with: [ :each | each ]; yourself ]
    }
  }

  ArrayForSubclasses -> { class { refines Array ArrayedCollectionForSubclasses } }
  ByteArrayForSubclasses -> { class { refines ByteArray ArrayedCollectionForSubclasses } }

  "An Interval whose `start`, `stop` and `step` may change."
  IntervalForSubclasses -> {
    class { refines Interval SequenceableCollectionForSubclasses }
    instance { behavior
      { _start _start: } -> variable
      { _stop _stop: } -> variable
      { _step _step: } -> variable

      setFrom:to:by: -> [ :start :stop :step |
        step = 0 ifTrue: [ ^self class errorZeroStep ].
        self _start: start; _stop: stop; _step: step; yourself ]
      start -> [ self _start ]
      stop -> [ self _stop ]
      increment -> [ self _step ]

      size -> [ self terms size ]
      at: -> [ :index | self terms at: index ]
      do: -> [ :block | self terms do: block. self ]
      collect: -> [ :block | self terms collect: block as: self species ]
      includes: -> [ :target | self terms includes: target ]
      rangeIncludes: -> [ :number | self terms rangeIncludes: number ]
      printOn: -> [ :stream | self terms printOn: stream. self ]
      terms (private) -> [ self _start to: self _stop by: self _step ]
    }
    class { behavior
      new -> [ self basicNew ]
      from:to: -> [ :start :stop | self new setFrom: start to: stop by: 1 ]
      from:to:by: -> [ :start :stop :step | self new setFrom: start to: stop by: step ]
    }
  }
}
