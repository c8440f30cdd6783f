{ module 'rectangles_test'
  { use 'Standard' }

  RectangleTest -> {
    class { refines TestCase }
    instance { behavior
      testCornersAreOrdered -> [ | box |
        box := 4 @ 1 corner: 0 @ 3.
        self assert: box printString equals: '(0@1) corner: (4@3)'.
        self assert: box area equals: 8.
        self assert: box center equals: 2 @ 2 ]
      testTheCornerLiesOutside -> [ | box |
        box := 0 @ 0 extent: 2 @ 2.
        self assert: (box containsPoint: 0 @ 1).
        self deny: (box containsPoint: 2 @ 1).
        self deny: (box intersects: (box translateBy: 2 @ 0)).
        self assert: (box intersect: (box translateBy: 5)) area equals: 0 ]
      testCombining -> [ | box |
        box := 0 @ 0 extent: 2 @ 2.
        self assert: (box intersect: (box translateBy: 1)) equals: (1 @ 1 corner: 2 @ 2).
        self assert: (box merge: (box translateBy: 1)) equals: (0 @ 0 corner: 3 @ 3).
        self assert: (Rectangle encompassing: { 2 @ 0. 0 @ 2 }) equals: box ]
    }
  }
}
