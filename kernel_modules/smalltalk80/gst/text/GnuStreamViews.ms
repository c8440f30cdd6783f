"Streams that draw on other streams, no sooner than they must."
{ module 'GnuStreamViews'
  { use 'Standard' }
  StreamForSubclasses (private) -> { from 'GnuStreams' }

  "Its elements come from a block, which is given a way out for when there are no more."
  DerivedStream (private) -> {
    class { refines StreamForSubclasses }
    instance { behavior
      { species species: } -> variable
      { producer producer: } -> variable
      "The element that has been produced but not consumed, in an Array."
      { ahead (private) ahead: (private) } -> variable

      atEnd -> [ self ahead ifNil: [ self ahead: { self producer value: [ ^true ] } ]. false ]
      peek -> [ self atEnd ifFalse: [ self ahead first ] ]
      next -> [ | element |
        self atEnd ifTrue: [ ^self pastEnd ].
        element := self ahead first.
        self ahead: nil.
        element ]
    }
    class { behavior
      of:producing: -> [ :species :producer |
        self new species: species; producer: producer; yourself ]
    }
  }

  "Several streams, one after the other."
  ConcatenatedStream -> {
    class { refines StreamForSubclasses }
    instance { behavior
      { streams (private) streams: (private) } -> variable

      stream -> [
        "The one that is being read, or nil."
        self streams detect: [ :each | each atEnd not ] ifNone: [ nil ] ]
      atEnd -> [ self stream isNil ]
      next -> [ self stream ifNil: [ self pastEnd ] ifNotNil: [ :stream | stream next ] ]
      peek -> [ self stream ifNotNil: [ :stream | stream peek ] ]
      species -> [ self stream species ]
      collectionSpecies -> [ self streams first species ]
      position -> [ self streams inject: 0 into: [ :sum :each | sum + each position ] ]
      copyFrom_:to: -> [ :first :last |
        (self streams collect: [ :each | each contents ]) join copyFrom: first to: last ]
    }
    class { behavior
      new -> [ #() readStream ]
      with: -> [ :stream | self withAll: { stream } ]
      with:with: -> [ :first :second | self withAll: { first. second } ]
      withAll: -> [ :streams | self basicNew streams: streams asArray; yourself ]
    }
  }

  { extend GettableStream instance { behavior
    , -> [ :more | ConcatenatedStream with: self with: more readStream ]
    collect: -> [ :block |
      DerivedStream of: self collectionSpecies producing: [ :end |
        self atEnd ifTrue: end ifFalse: [ block value: self next ] ] ]
    select: -> [ :predicate |
      DerivedStream of: self collectionSpecies producing: [ :end |
        self detect: predicate ifNone: end ] ]
    reject: -> [ :predicate | self select: [ :each | (predicate value: each) not ] ]
    lines_ -> [
      DerivedStream of: Array producing: [ :end |
        self atEnd ifTrue: end ifFalse: [ self nextLine ] ] ]
  } }
}
