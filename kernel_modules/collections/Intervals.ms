"Arithmetic progressions."
{ module 'Intervals'
  { use 'Standard' }
  ElementwiseArithmetic (private) -> { from 'CollectionProtocols' }

  "The numbers from a start towards a stop, in equal steps. It stores no elements and cannot be
  changed; what is derived from it is an Array."
  Interval -> {
    class { refines SequenceableCollection ElementwiseArithmetic }
    instance { behavior
      { start start: (private) } -> variable
      { stop stop: (private) } -> variable
      { step (private) step: (private) } -> variable
      { tally (private) tally: (private) } -> variable

      "Internal. For the dialects, whose serialisers fill in an empty Interval."
      setFrom:to:by: -> [ :start :stop :step | self span: start to: stop by: step ]
      span:to:by: (private) -> [ :start :stop :step |
        step = 0 ifTrue: [ ^self error: 'the step of an interval cannot be zero' ].
        self start: start; stop: stop; step: step; tally: ((stop - start) // step + 1 max: 0).
        self ]

      size -> [ self tally ]
      increment -> [ self step ]
      species -> [ Array ]
      isInterval -> [ true ]
      at: -> [ :index |
        (index isInteger and: [ index >= 0 and: [ index < self tally ] ])
          ifTrue: [ self termAt: index ]
          ifFalse: [ SubscriptOutOfBounds signalFor: index ] ]
      at:put: -> undefined
      termAt: (private) -> [ :index | index * self step + self start ]

      do: -> [ :block |
        0 to: self tally - 1 do: [ :index | block value: (self termAt: index) ].
        self ]
      collect: -> [ :block |
        self ofSize: self tally filledBy: [ :index | block value: (self termAt: index) ] ]
      select: -> [ :predicate | | kept |
        "Takes memory only for what it keeps, since an interval may be vast."
        kept := OrderedCollection new.
        self select: predicate thenDo: [ :each | kept addLast: each ].
        kept asArray ]
      includes: -> [ :target |
        (target isInteger and: [ self start isInteger and: [ self step isInteger ] ])
          ifFalse: [ ^super includes: target ].
        (target - self start) \\ self step = 0
          and: [ (target - self start) // self step between: 0 and: self tally - 1 ] ]
      rangeIncludes: -> [ :number |
        "Whether a number lies between the start and the stop, on a step or not."
        self step > 0
          ifTrue: [ number between: self start and: self stop ]
          ifFalse: [ number between: self stop and: self start ] ]

      isSelfEvaluating -> [ true ]
      printOn: -> [ :stream |
        stream nextPut: $(; print: self start; nextPutAll: ' to: '; print: self stop.
        self step = 1 ifFalse: [ stream nextPutAll: ' by: '; print: self step ].
        stream nextPut: $).
        self ]
      storeOn: -> [ :stream | self printOn: stream ]
    }
    class { behavior
      from:to: -> [ :start :stop | self from: start to: stop by: 1 ]
      from:to:by: -> [ :start :stop :step | self basicNew span: start to: stop by: step ]
      new -> [ self from: 0 to: -1 ]
      new: -> undefined
    }
  }

  { extend Object instance { behavior  isInterval -> [ false ] } }
  { extend Number instance { behavior
    to: -> [ :stop | Interval from: self to: stop ]
    to:by: -> [ :stop :step | Interval from: self to: stop by: step ]
  } }
}
