"Sums, extremes and averages."
{ module 'CollectionStatistics'
  { use 'Standard' }

  { extend Collection instance { behavior
    sum -> [
      "The sum of anything that understands `+`, or 0 if there are no elements."
      self sum: [ :each | each ] ]
    sum: -> [ :block | | sum |
      self isEmpty ifTrue: [ ^0 ].
      sum := block value: self anyOne.
      self allButFirstDo: [ :each | sum := sum + (block value: each) ].
      sum ]
    sumNumbers -> [ self sum ]
    sumNumbers: -> [ :block | self sum: block ]
    detectSum: -> [ :block | self sum: block ]
    product -> [ self inject: 1 into: [ :product :each | product * each ] ]

    max -> [ self fold: [ :max :each | max max: each ] ]
    min -> [ self fold: [ :min :each | min min: each ] ]
    max: -> [ :block |
      "The greatest of the block's values."
      (self asArray collect: block) max ]
    min: -> [ :block | (self asArray collect: block) min ]
    range -> [ self max - self min ]
    detectMax: -> [ :block |
      "The first element for which the block's value is greatest, or nil if there are none."
      self detectBest: block by: [ :score :best | score > best ] ]
    detectMin: -> [ :block | self detectBest: block by: [ :score :best | score < best ] ]
    detectBest:by: (private) -> [ :block :beats | | best bestScore |
      self isEmpty ifTrue: [ ^nil ].
      best := self anyOne.
      bestScore := block value: best.
      self allButFirstDo: [ :each | | score |
        score := block value: each.
        (beats value: score value: bestScore) ifTrue: [ best := each. bestScore := score ] ].
      best ]

    average -> [ self emptyCheck sum / self size ]
    average: -> [ :block | (self emptyCheck sum: block) / self size ]
    averageIfEmpty: -> [ :block | self isEmpty ifTrue: [ block value ] ifFalse: [ self average ] ]
    median -> [ | sorted middle |
      "The middle element in sorted order, or the mean of the middle two."
      sorted := self emptyCheck asArray sorted.
      middle := sorted size // 2.
      sorted size odd ifTrue: [ ^sorted at: middle ].
      ((sorted at: middle - 1) + (sorted at: middle)) / 2 ]
    variance -> [ | mean |
      "The sample variance, which divides by one less than the size."
      mean := self average.
      (self sum: [ :each | (each - mean) squared ]) / (self size - 1) ]
    stdev -> [ self variance sqrt ]
  } }
}
