"Divisors, primes, counting and modular arithmetic."
{ module 'NumberTheory'
  { use 'Standard' }

  { extend Integer
    instance { behavior
      gcd: -> [ :other | | larger smaller |
        "The greatest common divisor, which is never negative."
        larger := self. smaller := other.
        [ smaller = 0 ] whileFalse: [ | rest |
          rest := larger \\ smaller. larger := smaller. smaller := rest ].
        larger abs ]
      lcm: -> [ :other |
        "The least common multiple."
        self = 0 ifTrue: [ 0 ] ifFalse: [ (self // (self gcd: other) * other) abs ] ]

      factorial -> [
        self < 0 ifTrue: [ DomainError signal: 'factorial is not defined for negative integers' ].
        2 productUpTo: self ]
      take: -> [ :count | | fewer |
        "The number of ways to choose that many of the receiver's number of things."
        (count between: 0 and: self) ifFalse: [ ^0 ].
        fewer := count min: self - count.
        (self - fewer + 1 productUpTo: self) // fewer factorial ]
      numberOfCombinationsTaken: -> [ :count | self take: count ]
      productUpTo: (private) -> [ :last | | product middle |
        "Halves the range, because multiplication is fastest on operands of like size."
        last - self > 8 ifTrue: [
          middle := self + last // 2.
          ^(self productUpTo: middle) * (middle + 1 productUpTo: last) ].
        product := 1.
        self to: last do: [ :each | product := product * each ].
        product ]

      raisedTo:modulo: -> [ :exponent :modulus | | power |
        exponent < 0 ifTrue: [
          ^(self reciprocalModulo: modulus) raisedTo: exponent negated modulo: modulus ].
        power := 1 \\ modulus.
        exponent highBit to: 1 by: -1 do: [ :position |
          power := power * power \\ modulus.
          (exponent bitAt: position) = 1 ifTrue: [ power := power * self \\ modulus ] ].
        power ]
      raisedToInteger:modulo: -> [ :exponent :modulus | self raisedTo: exponent modulo: modulus ]
      reciprocalModulo: -> [ :modulus | | larger smaller factor nextFactor |
        "The integer whose product with the receiver leaves 1 when divided by the modulus."
        larger := modulus abs. smaller := self \\ larger. factor := 0. nextFactor := 1.
        [ smaller = 0 ] whileFalse: [ | quotient rest |
          quotient := larger // smaller.
          rest := larger - (quotient * smaller). larger := smaller. smaller := rest.
          rest := factor - (quotient * nextFactor). factor := nextFactor. nextFactor := rest ].
        larger = 1 ifFalse: [ DomainError signal: 'the number and the modulus share a factor' ].
        factor \\ modulus ]

      isPrime -> [
        "Certain below 3 * 10^24. Above that, the receiver has passed 13 rounds of Miller-Rabin."
        self < 4294967296 ifTrue: [ ^self isPrimeByTrial ].
        self odd and: [
          #(2 3 5 7 11 13 17 19 23 29 31 37 41)
            allSatisfy: [ :base | self isStrongProbablePrimeTo: base ] ] ]
      isProbablyPrime -> [ self isPrime ]
      isPrimeByTrial (private) -> [ | divisor |
        self < 4 ifTrue: [ ^self > 1 ].
        self even ifTrue: [ ^false ].
        divisor := 3.
        [ divisor * divisor <= self ] whileTrue: [
          self \\ divisor = 0 ifTrue: [ ^false ].
          divisor := divisor + 2 ].
        true ]
      isStrongProbablePrimeTo: (private) -> [ :base | | twos power |
        twos := (self - 1) lowBit - 1.
        power := base raisedTo: self >> twos modulo: self.
        power = 1 ifTrue: [ ^true ].
        twos timesRepeat: [ power = (self - 1) ifTrue: [ ^true ]. power := power * power \\ self ].
        false ]
      nextPrime -> [ | candidate |
        "The least prime above the receiver."
        candidate := self + 1 max: 2.
        [ candidate isPrime ] whileFalse: [ candidate := candidate + 1 ].
        candidate ]

      sqrtFloor -> [ "The greatest integer whose square is not above it." self floorOfRoot: 2 ]
      nthRootTruncated: -> [ :degree |
        (self < 0 and: [ degree odd ])
          ifTrue: [ (self negated floorOfRoot: degree) negated ]
          ifFalse: [ self floorOfRoot: degree ] ]
      floorOfRoot: (private) -> [ :degree | | root next |
        "Newton's method, from above."
        (self < 0 or: [ degree < 1 ]) ifTrue: [ DomainError signal: 'the root is not real' ].
        self highBit <= degree ifTrue: [ ^self min: 1 ].
        next := self boundOfRoot: degree.
        [ root := next.
          next := root * (degree - 1) + (self // (root raisedToNatural: degree - 1)) // degree.
          next < root ] whileTrue.
        root ]
      boundOfRoot: (private) -> [ :degree | | bits |
        "The root of the leading half gives half of the digits, so that few steps remain."
        bits := self highBit // degree.
        bits < 8 ifTrue: [ ^1 << (bits + 1) ].
        (self >> (bits // 2 * degree) floorOfRoot: degree) + 1 << (bits // 2) ]
    }
    class { behavior
      primesUpTo:do: -> [ :limit :block | | crossedOut |
        "Evaluates the block with each prime below the limit, which is left out as in Pharo."
        crossedOut := ByteArray new: (limit max: 0).
        2 to: limit - 1 do: [ :each |
          (crossedOut at: each) = 0 ifTrue: [
            block value: each.
            each * each to: limit - 1 by: each do: [ :index | crossedOut at: index put: 1 ] ] ].
        self ]
      primesUpTo: -> [ :limit | | primes |
        "An Array of the primes below the limit."
        primes := OrderedCollection new.
        self primesUpTo: limit do: [ :each | primes add: each ].
        primes asArray ]
    }
  }
}
