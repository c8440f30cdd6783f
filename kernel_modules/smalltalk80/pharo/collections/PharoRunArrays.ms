"Sequences in which equal neighbours are stored once."
{ module 'PharoRunArrays'
  { use 'Standard' }

  "A sequence that is held as values, each with the length of its run."
  RunArray -> {
    class { refines SequenceableCollection ExtensibleCollection }
    instance { behavior
      { _runs _runs: } -> variable
      { _values _values: } -> variable

      runs -> [ self _runs ]
      values -> [ self _values ]
      setRuns:setValues: -> [ :runs :values |
        self _runs: runs asNewArray; _values: values asNewArray; yourself ]
      postCopy -> [ self setRuns: self _runs setValues: self _values ]
      size -> [ self _runs sumNumbers ]

      at: -> [ :index | self at: index + 1 setRunOffsetAndValue: [ :run :offset :value | value ] ]
      runLengthAt: -> [ :index |
        "How much of its run is left from that index on."
        self at: index setRunOffsetAndValue: [ :run :offset :value |
          (self _runs at_: run) - offset ] ]
      at:setRunOffsetAndValue: -> [ :index :block | | offset |
        offset := index - 1.
        self _runs withIndexDo_: [ :length :run |
          (offset between: 0 and: length - 1)
            ifTrue: [ ^block value: run value: offset value: (self _values at_: run) ].
          offset := offset - length ].
        self errorSubscriptBounds: index ]
      includes: -> [ :target | self _values includes: target ]

      do: -> [ :block |
        self runsAndValuesDo: [ :length :value | length timesRepeat: [ block value: value ] ] ]
      runsAndValuesDo: -> [ :block | self _runs with: self _values do: block. self ]
      withStartStopAndValueDo: -> [ :block | | stop |
        stop := 0.
        self runsAndValuesDo: [ :length :value |
          block value: stop + 1 value: (stop := stop + length) value: value ] ]
      runsFrom:to:do: -> [ :start :stop :block |
        (self copyFrom_: start to: stop) values do: block. self ]
      collect: -> [ :block | (self copy mapValues: block) coalesce ]
      select: -> [ :predicate | | kept |
        kept := self class new.
        self runsAndValuesDo: [ :length :value |
          (predicate value: value) ifTrue: [ kept add: value withOccurrences: length ] ].
        kept ]
      reversed -> [ self class runs: self runs reversed values: self values reversed ]
      copyFrom:to: -> [ :start :stop | | part |
        part := self class new.
        stop < start ifFalse: [ self at: start; at: stop ].
        self withStartStopAndValueDo: [ :first :last :value |
          part add: value withOccurrences: (last min: stop + 1) - (first - 1 max: start) ].
        part ]
      , -> [ :suffix | self copy addAll: suffix; yourself ]

      at:put: -> [ :index :element |
        self at: index + 1 setRunOffsetAndValue: [ :run :offset :old | | rest |
          rest := (self _runs at_: run) - offset - 1.
          self
            setRuns: (self runs copyReplaceFrom_: run to: run with: { offset. 1. rest })
            setValues: (self values copyReplaceFrom_: run to: run with: { old. element. old }) ].
        self coalesce.
        element ]
      add: -> [ :element | self addLast: element ]
      addLast: -> [ :element | self add: element withOccurrences: 1 ]
      addFirst: -> [ :element |
        (self setRuns: #(1), self _runs setValues: { element }, self _values) coalesce.
        element ]
      add:withOccurrences: -> [ :element :count |
        count > 0 ifFalse: [ ^element ].
        (self _values notEmpty and: [ self _values last = element ])
          ifTrue: [ self _runs at_: self _runs size incrementBy: count ]
          ifFalse: [
            self
              setRuns: (self _runs copyWith: count) setValues: (self _values copyWith: element) ].
        element ]
      repeatLast:ifEmpty: -> [ :count :emptyBlock |
        self
          add: (self isEmpty ifTrue: [ emptyBlock value ] ifFalse: [ self last ])
          withOccurrences: count.
        self ]
      repeatLastIfEmpty: -> [ :emptyBlock | self repeatLast: 1 ifEmpty: emptyBlock ]
      remove:ifAbsent: -> [ :element :absentBlock |
        self _runs
          at: (self _values indexOf: element ifAbsent: [ ^absentBlock value ]) incrementBy: -1.
        self coalesce.
        element ]
      removeAll -> [ self setRuns: #() setValues: #() ]
      mapValues: -> [ :block | self _values: (self _values collect: block); yourself ]
      replace: -> [ :block | (self mapValues: block) coalesce ]
      coalesce -> [ | runs values |
        "Joins equal neighbours, and drops empty runs."
        runs := self runs.
        values := self values.
        self removeAll.
        runs with: values do: [ :length :value | self add: value withOccurrences: length ].
        self ]

      isSelfEvaluating -> [ self class == RunArray and: [ self values isSelfEvaluating ] ]
      printOn: -> [ :stream |
        self printNameOn: stream.
        stream nextPutAll: ' runs: '; print: self runs; nextPutAll: ' values: '; print: self values.
        self ]
    }
    class { behavior
      runs:values: -> [ :runs :values | self basicNew setRuns: runs setValues: values ]
      new -> [ self runs: #() values: #() ]
      new: -> [ :size | self new: size withAll: nil ]
      new:withAll: -> [ :size :element | self new add: element withOccurrences: size; yourself ]
    }
  }
}
