{ module 'integers_test'
  { use 'Standard' }

  "Takes part in arithmetic by telling what it was asked."
  Adapter -> {
    class { refines Object }
    instance { behavior  adaptToNumber:andSend: -> [ :number :selector | { number. selector } ] }
  }

  IntegerArithmeticTest -> {
    class { refines TestCase }
    instance { behavior
      testFourDivisions -> [
        self assert: { 7 // 2. 7 \\ 2. 7 quo: 2. 7 rem: 2 } equals: #(3 1 3 1).
        self assert: { -7 // 2. -7 \\ 2. -7 quo: 2. -7 rem: 2 } equals: #(-4 1 -3 -1).
        self assert: { 7 // -2. 7 \\ -2. 7 quo: -2. 7 rem: -2 } equals: #(-4 -1 -3 1).
        self assert: { -7 // 2.0. -7 \\ 2.0. -7 quo: 2.0. -7 rem: 2.0 } equals: #(-4 1.0 -3 -1.0).
        self assert: { 7 // (2 / 3). 7 \\ (2 / 3) } equals: { 10. 1 / 3 } ]
      testDivisionByZero -> [
        { 5. 10 ** 30. 1 / 2. 2.5 } do: [ :dividend |
          #(0 0.0) do: [ :zero |
            self should: [ dividend / zero ] raise: ZeroDivide.
            self should: [ dividend // zero ] raise: ZeroDivide.
            self should: [ dividend \\ zero ] raise: ZeroDivide.
            self should: [ dividend quo: zero ] raise: ZeroDivide.
            self should: [ dividend rem: zero ] raise: ZeroDivide ] ] ]
      testResumingSuppliesTheQuotient -> [
        self assert: ([ 5 // 0 + 1 ] on: ZeroDivide do: [ :e | e resume: e dividend ]) equals: 6 ]
      testResultsAreNormalised -> [
        self assert: (1 << 62) - 1 == 4611686018427387903.
        self assert: (1 << 62) negated == -4611686018427387904.
        self assert: (1 << 200) - (1 << 200) == 0.
        self assert: 1 << 200 == (2 raisedTo: 200) ]
      testWhatIsNoNumber -> [
        { 1. 1 / 2. 1.5. 1 asScaledDecimal: 2 } do: [ :number |
          self deny: number = nil.
          self assert: number ~= 'text'.
          self should: [ number + nil ] raise: Error.
          self should: [ number < nil ] raise: Error.
          self should: [ number // #two ] raise: Error ].
        self
          assert: ([ 1 + nil ] on: Error do: [ :e | e messageText ])
          equals: 'expected a number, not an UndefinedObject' ]
      testAdapting -> [
        self assert: 2 + Adapter new equals: #(2 #+).
        self assert: 2.5 * Adapter new equals: #(2.5 #*).
        self assert: 1 / 2 / Adapter new equals: { 1 / 2. #/ } ]
      testMagnitude -> [
        self assert: { 3 max: 4.5. 3 min: 4.5. 9 min: 5 max: 1 } equals: #(4.5 3 5).
        self assert: (3 between: 3 and: 3).
        self assert: (0 clampBetween: 1 and: 5) equals: 1.
        self assert: (#(1 2 3) collect: [ :each | each threeWayCompareTo: 2 ]) equals: #(-1 0 1) ]
      testSigns -> [
        self assert: { -5 sign. 0 sign. 5 sign. -5 abs. 5 sign: -0.0 } equals: #(-1 0 1 5 -5).
        self assert: { 0 positive. 0 strictlyPositive. -3 odd } equals: #(true false true) ]
      testHashSpreads -> [
        #(0 8 32 55 200) do: [ :shift | | buckets |
          buckets := (1 to: 128) collect: [ :each | (each << shift) hash bitAnd: 255 ].
          self assert: buckets asSet size > 85 ] ]
      testEqualNumbersHashAlike -> [
        { 0 -> -0.0. 3 -> 3.0. 1 << 100 -> (2.0 raisedTo: 100). -3 / 8 -> -0.375 } do: [ :pair |
          self assert: pair key equals: pair value.
          self assert: pair key hash equals: pair value hash.
          self assert: (pair key asScaledDecimal: 3) hash equals: pair value hash.
          self assert: (pair key hash between: 0 and: 16r3FFFFFFF) ] ]
    }
  }

  "The blocks are variables, so that these run the library's loops and not the inlined ones."
  CountingTest -> {
    class { refines TestCase }
    instance { behavior
      visitedBy: -> [ :loop | | seen |
        seen := OrderedCollection new.
        loop value: [ :each | seen add: each ].
        seen asArray ]
      testUpward -> [
        self assert: (self visitedBy: [ :note | 1 to: 3 do: note ]) equals: #(1 2 3).
        self assert: (self visitedBy: [ :note | 1 to: 0 do: note ]) equals: #().
        self assert: (self visitedBy: [ :note | 0.5 to: 2 do: note ]) equals: #(0.5 1.5) ]
      testSteps -> [
        self assert: (self visitedBy: [ :note | 5 to: 1 by: -2 do: note ]) equals: #(5 3 1).
        self assert: (self visitedBy: [ :note | 0 to: 1 by: 0.5 do: note ]) equals: #(0 0.5 1.0).
        self should: [ self visitedBy: [ :note | 1 to: 2 by: 0 do: note ] ] raise: Error ]
      testTimesRepeat -> [ | count step |
        count := 0. step := [ count := count + 1 ].
        self assert: { 3 timesRepeat: step. -1 timesRepeat: step. count } equals: #(3 -1 3) ]
    }
  }

  IntegerBitsTest -> {
    class { refines TestCase }
    instance { behavior
      testLogic -> [
        self assert: { 12 & 10. 12 | 10. 12 bitClear: 10. 12 bitInvert } equals: #(8 14 4 -13).
        self assert: { 12 allMask: 4. 12 anyMask: 3. 12 noMask: 3 } equals: #(true false true).
        self should: [ 1 bitAnd: 1.0 ] raise: Error ]
      testShifts -> [
        self assert: { -5 >> 1. -5 >> 100. 5 >> (1 << 70). 0 << (1 << 70) } equals: #(-3 -1 0 0).
        self assert: ((1 << 70) negated bitShift: (1 << 70) negated) equals: -1.
        self should: [ 1 << -1 ] raise: Error.
        self should: [ 1 >> -1 ] raise: Error.
        self should: [ 1 << 0.5 ] raise: Error ]
      testPositions -> [
        self assert: { 40 highBit. 40 lowBit. 0 highBit. 0 lowBit } equals: #(6 4 0 0).
        self assert: { 5 bitAt: 1. 5 bitAt: 2. -1 bitAt: 99 } equals: #(1 0 1).
        self assert: { 5 bitAt: 2 put: 1. 5 bitAt: 1 put: 0. 1 bitReverse: 4 } equals: #(7 4 8).
        self assert: { 255 bitCount. (1 << 300 - 1) bitCount } equals: #(8 300).
        self should: [ -1 highBit ] raise: DomainError ]
      testPowersOfTwo -> [
        self assert: (#(0 1 6 8) select: [ :each | each isPowerOfTwo ]) equals: #(1 8).
        self assert: { 8 asLargerPowerOfTwo. 9 asLargerPowerOfTwo } equals: #(8 16).
        self assert: 15 asSmallerPowerOfTwo equals: 8 ]
      testBytes -> [
        self assert: 258 asByteArray equals: #[1 2].
        self assert: (1 asByteArrayOfSize: 3) equals: #[0 0 1].
        self should: [ 256 asByteArrayOfSize: 1 ] raise: Error ]
    }
  }

  NumberTheoryTest -> {
    class { refines TestCase }
    instance { behavior
      testDivisors -> [
        self assert: { -12 gcd: 18. 0 gcd: 0. 4 lcm: -6. 0 lcm: 0 } equals: #(6 0 12 0).
        self assert: { 6 isDivisibleBy: 3. 6 isDivisibleBy: 0 } equals: #(true false) ]
      testCounting -> [
        self assert: { 0 factorial. 1 factorial. 20 factorial } equals: #(1 1 2432902008176640000).
        self assert: { 52 take: 5. 5 take: 0. 5 take: 6 } equals: #(2598960 1 0).
        self should: [ -1 factorial ] raise: DomainError ]
      testModular -> [
        self assert: { 4 raisedTo: 13 modulo: 497. 3 raisedTo: -1 modulo: 11 } equals: #(445 4).
        self should: [ 6 reciprocalModulo: 9 ] raise: DomainError ]
      testPrimes -> [
        self assert: (Integer primesUpTo: 29) equals: #(2 3 5 7 11 13 17 19 23).
        self
          assert: ((-2 to: 99) select: [ :each | each isPrime ])
          equals: (Integer primesUpTo: 99).
        self assert: { -5 nextPrime. 13 nextPrime } equals: #(2 17).
        self assert: (1 << 61 - 1) isPrime.
        "It passes Miller-Rabin for each of the first nine primes."
        self deny: 3825123056546413051 isPrime ]
      testPowers -> [
        self assert: { 2 ** 10. 0 ** 0. 2 ** -2. -2 ** 3 } equals: { 1024. 1. 1 / 4. -8 }.
        self assert: (8 raisedTo: 2 / 3) == 4.
        self assert: (-8 raisedTo: 1 / 3) == -2.
        self assert: (-2 raisedTo: 5 / 3) closeTo: -3.1748021.
        self assert: (2 raisedTo: 0.5) equals: 2 sqrt.
        self should: [ 0 raisedTo: -1 ] raise: ZeroDivide.
        self should: [ -2 raisedTo: 0.5 ] raise: DomainError ]
      testRoots -> [
        self assert: 16 sqrt == 4.
        self assert: (10 ** 400) sqrt == (10 ** 200).
        self assert: (10 ** 401) sqrt equals: 3.1622776601683794e200.
        self assert: { 15 sqrtFloor. -28 nthRootTruncated: 3. 81 nthRoot: 4 } equals: #(3 -3 3).
        self assert: (2 nthRoot: 3) equals: 1.2599210498948732.
        self assert: (2 nthRoot: 1000000000) closeTo: 1.
        self should: [ -4 sqrt ] raise: DomainError ]
      testLogarithms -> [
        self assert: { 1000 log. 1024 log2. 1 ln. (1 << 5000) log2 } equals: #(3.0 10.0 0.0 5000.0).
        self assert: (10 ** 400) log closeTo: 400.
        self assert: (10 ** -400) ln closeTo: -921.034.
        self assert: { 1000 floorLog: 10. 999 floorLog: 10. 1001 ceilingLog: 10 } equals: #(3 2 4).
        self should: [ -1 ln ] raise: DomainError ]
    }
  }
}
