{ module 'random_test'
  { use 'Standard' }

  RandomTest -> {
    class { refines TestCase }
    instance { behavior
      testSeedDecidesTheSequence -> [
        self assert: ((Random seed: 7) next: 5) equals: ((Random new seed: 7) next: 5).
        self assert: (Random seed: 1) next equals: 0.3841640244325133.
        self deny: (Random seed: 7) next = (Random seed: 8) next.
        self deny: (Random new next: 2) = (Random new next: 2) ]
      testFloatsFillTheUnitInterval -> [ | tenths |
        tenths := ((Random seed: 1) next: 100) collect: [ :each | (each * 10) floor ].
        self assert: tenths asSet equals: (0 to: 9) asSet ]
      testIntegersReachBothBounds -> [ | random draws |
        random := Random seed: 2.
        draws := [ :draw | ((1 to: 40) collect: [ :each | draw value ]) asSet ].
        self assert: (draws value: [ random nextBelow: 3 ]) equals: #(0 1 2) asSet.
        self assert: (draws value: [ 3 atRandom: random ]) equals: #(1 2 3) asSet.
        self
          assert: (draws value: [ random nextIntegerBetween: -1 and: 1 ])
          equals: #(-1 0 1) asSet.
        self assert: 1 atRandom equals: 1 ]
      testLargeRange -> [
        self assert: (((Random seed: 3) nextBelow: 10 ** 40) between: 10 ** 35 and: 10 ** 40) ]
      testEmptyRange -> [ self should: [ Random new nextInteger: 0 ] raise: Error ]
    }
  }
}
