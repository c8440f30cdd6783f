"Taking elements in groups, pairs, permutations and combinations."
{ module 'CollectionGrouping'
  { use 'Standard' }

  { extend Collection instance { behavior
    groupedBy: -> [ :block | | groups |
      "An OrderedDictionary from each of the block's values to the elements that gave it."
      groups := OrderedDictionary new.
      self do: [ :each |
        (groups at: (block value: each) ifAbsentPut: [ OrderedCollection new ]) add: each ].
      groups collect: [ :group | self resultSpecies withAll: group ] ]
    groupedBy:having: -> [ :block :predicate | (self groupedBy: block) select: predicate ]
  } }

  { extend SequenceableCollection instance { behavior
    groupByRuns: -> [ :predicate |
      "An Array of the longest runs of elements that satisfy the predicate."
      ((self splitOn: [ :each | (predicate value: each) not ])
        reject: [ :run | run isEmpty ]) asArray ]
    groupsOf: -> [ :count |
      "An Array of consecutive pieces of that size. The last may be shorter."
      (0 to: self size - 1 by: count) collect: [ :start |
        self copyFrom: start to: (start + count min: self size) - 1 ] ]
    groupsOf:atATimeCollect: -> [ :count :block |
      "The block takes each full group, either whole or as that many arguments."
      ((self asArray first: self size - (self size \\ count)) groupsOf: count) collect: [ :group |
        (block numArgs = 1 and: [ count > 1 ])
          ifTrue: [ block value: group ]
          ifFalse: [ block valueWithArguments: group ] ] ]
    groupsOf:atATimeDo: -> [ :count :block | self groupsOf: count atATimeCollect: block; yourself ]
    piecesCutWhere: -> [ :predicate | | pieces start |
      "Cuts between each two neighbours that satisfy the predicate."
      pieces := OrderedCollection new.
      start := 0.
      1 to: self size do: [ :index |
        (index = self size or: [ predicate value: (self at: index - 1) value: (self at: index) ])
          ifTrue: [ pieces add: (self copyFrom: start to: index - 1). start := index ] ].
      pieces ]

    pairsDo: -> [ :block |
      "Evaluates the block with the first two elements, then the next two, and so on."
      0 to: self size - 2 by: 2 do: [ :index |
        block value: (self at: index) value: (self at: index + 1) ].
      self ]
    pairsCollect: -> [ :block |
      (0 to: self size - 2 by: 2) collect: [ :index |
        block value: (self at: index) value: (self at: index + 1) ] ]
    overlappingPairsDo: -> [ :block |
      "Evaluates the block with each element and its successor."
      0 to: self size - 2 do: [ :index |
        block value: (self at: index) value: (self at: index + 1) ].
      self ]
    overlappingPairsCollect: -> [ :block |
      self ofSize: (self size - 1 max: 0) filledBy: [ :index |
        block value: (self at: index) value: (self at: index + 1) ] ]

    permutationsDo: -> [ :block |
      "Evaluates the block with every ordering. It is given the same collection each time."
      (self resultSpecies withAll: self) permuteFrom: 0 do: block.
      self ]
    permuteFrom:do: (private) -> [ :start :block |
      start >= (self size - 1) ifTrue: [ ^block value: self ].
      start to: self size - 1 do: [ :index |
        self swap: start with: index; permuteFrom: start + 1 do: block; swap: start with: index ] ]
    permutations -> [ | all |
      all := OrderedCollection new.
      self permutationsDo: [ :each | all add: each copy ].
      all asArray ]
    combinations:atATimeDo: -> [ :count :block |
      "Evaluates the block with every choice of that many elements, in the same Array each time."
      self choose: (Array new: count) at: 0 from: 0 do: block.
      self ]
    choose:at:from:do: (private) -> [ :chosen :position :start :block |
      position = chosen size ifTrue: [ ^block value: chosen ].
      start to: self size - (chosen size - position) do: [ :index |
        chosen at: position put: (self at: index).
        self choose: chosen at: position + 1 from: index + 1 do: block ] ]
    combinations -> [ | all |
      "An Array of every choice of one element or more."
      all := OrderedCollection new.
      1 to: self size do: [ :count |
        self combinations: count atATimeDo: [ :each | all add: each copy ] ].
      all asArray ]
  } }
}
