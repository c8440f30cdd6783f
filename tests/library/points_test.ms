{ module 'points_test'
  { use 'Standard' }

  PointTest -> {
    class { refines TestCase }
    instance { behavior
      testArithmetic -> [
        self assert: 1 @ 2 + (3 @ 4) equals: 4 @ 6.
        self assert: 1 @ 2 * 3 equals: 3 @ 6.
        self assert: 10 - (1 @ 2) equals: 9 @ 8.
        self assert: 1.0 / (2 @ 4) equals: 0.5 @ 0.25.
        self assert: 7 @ -7 // 2 equals: 3 @ -4.
        self assert: (1 @ 5 max: 3 @ 2) equals: 3 @ 5.
        self assert: (1.5 @ -1.5) rounded equals: 2 @ -2 ]
      testOrderIsPartial -> [
        self assert: 1 @ 1 < (2 @ 2).
        self deny: 1 @ 3 < (2 @ 2).
        self deny: 1 @ 3 >= (2 @ 2).
        self assert: 0 < (1 @ 2) ]
      testEquality -> [
        self assert: (1 @ 2) hash equals: (1.0 @ 2.0) hash.
        self deny: (1 @ 2) hash = (2 @ 1) hash.
        self deny: 1 @ 1 = 1 ]
      testGeometry -> [
        self assert: (1 @ 1 distanceTo: 4 @ 5) equals: 5.
        self assert: { 1 @ 2 dotProduct: 3 @ 4. 1 @ 2 crossProduct: 3 @ 4 } equals: #(11 -2).
        self assert: (3 @ 4) normalized equals: 0.6 @ 0.8.
        self assert: (0 @ -1) degrees equals: 270.
        self assert: (Point r: 2 degrees: 90) equals: 0 @ 2.
        self assert: (1 @ 0) leftRotated rightRotated equals: 1 @ 0.
        self assert: (0 @ 0) eightNeighbors asSet size equals: 8 ]
      testPrinting -> [
        self assert: (3 @ 4) printString equals: '(3@4)'.
        self assert: (3 @ -4.5) printString equals: '(3@ -4.5)' ]
    }
  }
}
