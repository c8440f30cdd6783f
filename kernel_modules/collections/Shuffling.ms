"Elements in random order. A generator is anything whose `next` is a Float from 0 to below 1."
{ module 'Shuffling'
  { use 'Standard' }

  sharedGenerator (private) -> { expression Random new }

  { extend Collection instance { behavior
    atRandom -> [ self atRandom: sharedGenerator ]
    atRandom: -> [ :generator | self asArray atRandom: generator ]
  } }

  { extend SequenceableCollection instance { behavior
    atRandom: -> [ :generator | self emptyCheck at: (generator next * self size) floor ]
    shuffle -> [ self shuffleBy: sharedGenerator ]
    shuffleBy: -> [ :generator |
      "Shuffles in place, each ordering being equally likely."
      self size - 1 to: 1 by: -1 do: [ :index |
        self swap: index with: (generator next * (index + 1)) floor ].
      self ]
    shuffled -> [ self shuffledBy: sharedGenerator ]
    shuffledBy: -> [ :generator | (self resultSpecies withAll: self) shuffleBy: generator ]
  } }
}
