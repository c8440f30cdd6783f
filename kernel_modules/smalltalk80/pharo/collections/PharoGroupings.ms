"Pharo's ways to take a sequence in pairs, runs, windows and combinations."
{ module 'PharoGroupings'
  { use 'Standard' }

  { extend SequenceableCollection instance { behavior
    allPairsDo: -> [ :block |
      self do: [ :first | self do: [ :second | block value: first value: second ] ] ]
    overlappingPairsWithIndexDo: -> [ :block |
      1 to: self size - 1 do: [ :index |
        block value: (self at: index - 1) value: (self at: index) value: index ].
      self ]
    groupsOf:atATimeCollect: -> [ :count :block |
      "The block takes each full group, either as an Array or as that many arguments."
      (count to: self size by: count) collect: [ :stop | | group |
        group := (self copyFrom_: stop - count + 1 to: stop) asArray.
        block numArgs > 1
          ifTrue: [ block valueWithArguments: group ]
          ifFalse: [ block value: group ] ] ]
    groupsDo: -> [ :block | self groupsOf: block numArgs atATimeDo: block ]
    groupsCollect: -> [ :block | self groupsOf: block numArgs atATimeCollect: block ]
    piecesCutWhere:do: -> [ :predicate :block | (self piecesCutWhere: predicate) do: block. self ]
    aggregateRuns: -> [ :block |
      "The longest runs of elements for which the block answers the same."
      (self piecesCutWhere: [ :left :right |
        (block value: left) ~= (block value: right) ]) asArray ]
    groupByRuns: -> [ :block | self aggregateRuns: block ]
    ifCutOn:doWithCutAndUncuts: -> [ :isCut :block |
      self ifCutOn: isCut doWithCutAndUncuts: block finally: [ :rest | nil ] ]
    ifCutOn:doWithCutAndUncuts:finally: -> [ :isCut :block :restBlock | | uncut |
      "The block takes each element that cuts, with those since the last one."
      uncut := OrderedCollection new.
      self do: [ :each |
        (isCut value: each)
          ifTrue: [ block value: each value: uncut. uncut := OrderedCollection new ]
          ifFalse: [ uncut add: each ] ].
      uncut isEmpty ifFalse: [ restBlock value: uncut ].
      self ]

    running:of: -> [ :block :width |
      "The block's value for each window of that many neighbours."
      (width between: 0 and: self size) ifFalse: [ self errorSubscriptBounds: width ].
      self ofSize: self size - width + 1 filledBy: [ :start |
        block value: (self copyFrom: start to: start + width - 1) ] ]
    runningAverage: -> [ :width | self running: [ :window | window average ] of: width ]
    runningMax: -> [ :width | self running: [ :window | window max ] of: width ]
    runningMin: -> [ :width | self running: [ :window | window min ] of: width ]

    combinations: -> [ :count |
      Array streamContents: [ :out |
        self combinations: count atATimeDo: [ :each | out nextPut: each copy ] ] ]
    permutationsWithRepetitionsDo: -> [ :block |
      self permutationsWithRepetitionsOfSize: self size do: block ]
    permutationsWithRepetitionsOfSize:do: -> [ :count :block |
      count < 1 ifTrue: [ ^self error: 'the size must be positive' ].
      self asDigitsToPower: count do: block ]
    permutationsWithRepetitionsOfSize: -> [ :count | | all |
      all := OrderedCollection new.
      self permutationsWithRepetitionsOfSize: count do: [ :each |
        all add: (self resultSpecies withAll: each) ].
      all ]
    asDigitsToPower:do: -> [ :count :block |
      "Evaluates the block with every sequence of that many elements, in the same Array."
      self fill: (Array new: count) from: 0 do: block.
      self ]
    fill:from:do: (private) -> [ :digits :position :block |
      position = digits size ifTrue: [ ^block value: digits ].
      self do: [ :each |
        digits at: position put: each.
        self fill: digits from: position + 1 do: block ] ]
  } }
}
