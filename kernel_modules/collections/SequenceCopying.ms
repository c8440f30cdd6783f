"Copies of a sequence with parts left out, replaced or added."
{ module 'SequenceCopying'
  { use 'Standard' }

  { extend SequenceableCollection instance { behavior
    allButFirst -> [ self allButFirst: 1 ]
    allButFirst: -> [ :count | self copyFrom: count to: self size - 1 ]
    allButLast -> [ self allButLast: 1 ]
    allButLast: -> [ :count | self first: self size - count ]
    copyUpTo: -> [ :delimiter |
      "What precedes the first delimiter, or everything if there is none."
      self first: (self indexOf: delimiter ifAbsent: [ self size ]) ]
    copyUpThrough: -> [ :delimiter |
      self first: (self indexOf: delimiter ifAbsent: [ self size - 1 ]) + 1 ]
    copyUpToLast: -> [ :delimiter |
      self first: (self lastIndexOf: delimiter ifAbsent: [ self size ]) ]
    copyAfter: -> [ :delimiter |
      "What follows the first delimiter, or nothing if there is none."
      self allButFirst: (self indexOf: delimiter ifAbsent: [ self size ]) + 1 ]
    copyAfterLast: -> [ :delimiter |
      self allButFirst: (self lastIndexOf: delimiter ifAbsent: [ self size ]) + 1 ]
    copyWithFirst: -> [ :element | self copyReplaceFrom: 0 to: -1 with: { element } ]
    copyWithoutFirst -> [ self allButFirst ]
    copyWithoutIndex: -> [ :index | self copyReplaceFrom: index to: index with: #() ]

    copyReplaceFrom:to:with: -> [ :start :stop :replacement | | end size |
      "Replaces a range with any number of elements. A stop just before the start inserts."
      end := start + replacement size.
      size := end + self size - stop - 1.
      (self resultSpecies ofSize: size)
        replaceFrom: 0 to: start - 1 with: self startingAt: 0;
        replaceFrom: start to: end - 1 with: replacement startingAt: 0;
        replaceFrom: end to: size - 1 with: self startingAt: stop + 1;
        yourself ]
    copyReplaceAll:with: -> [ :old :new |
      "Replaces each occurrence of one run of elements with another."
      self joinPieces: (old split: self) with: new ]
    copyReplacing:withObject: -> [ :old :new |
      self collect: [ :each | each = old ifTrue: [ new ] ifFalse: [ each ] ] ]
    grownBy: -> [ :count |
      "A copy with that many blank elements at the end."
      self, (self resultSpecies ofSize: count) ]
    repeat: -> [ :count |
      "The elements, that many times over."
      self ofSize: self size * count filledBy: [ :index | self atWrap: index ] ]

    withoutPrefix: -> [ :prefix |
      self allButFirst: ((self beginsWith: prefix) ifTrue: [ prefix size ] ifFalse: [ 0 ]) ]
    withoutSuffix: -> [ :suffix |
      self allButLast: ((self endsWith: suffix) ifTrue: [ suffix size ] ifFalse: [ 0 ]) ]
    trimLeft: -> [ :predicate |
      "A copy without the leading elements that satisfy the predicate."
      self trimLeft: predicate right: [ :each | false ] ]
    trimRight: -> [ :predicate | self trimLeft: [ :each | false ] right: predicate ]
    trimBoth: -> [ :predicate | self trimLeft: predicate right: predicate ]
    trimLeft:right: -> [ :leftPredicate :rightPredicate | | start |
      start := self findFirst: [ :each | (leftPredicate value: each) not ].
      start < 0 ifTrue: [ ^self first: 0 ].
      self copyFrom: start to: (self findLast: [ :each | (rightPredicate value: each) not ]) ]

    padLeftTo:with: -> [ :size :filler |
      "A copy of at least that size, with fillers in front."
      self copyReplaceFrom: 0 to: -1 with: (self padding: filler toReach: size) ]
    padRightTo:with: -> [ :size :filler |
      self copyReplaceFrom: self size to: self size - 1 with: (self padding: filler toReach: size) ]
    padded:to:with: -> [ :side :size :filler |
      "The side is #left or #right."
      side == #left
        ifTrue: [ self padLeftTo: size with: filler ]
        ifFalse: [ self padRightTo: size with: filler ] ]
    forceTo:paddingWith: -> [ :size :filler |
      "A copy of exactly that size, cut or padded at the end."
      (self padRightTo: size with: filler) first: size ]
    forceTo:paddingStartWith: -> [ :size :filler |
      (self first: (size min: self size)) padLeftTo: size with: filler ]
    padding:toReach: (private) -> [ :filler :size |
      self resultSpecies new: (size - self size max: 0) withAll: filler ]
  } }
}
