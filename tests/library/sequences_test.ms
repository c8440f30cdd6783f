{ module 'sequences_test'
  { use 'Standard' }

  "What every changeable sequence must do. Each subclass runs it on one class."
  SequenceTest -> {
    class { refines TestCase }
    instance { behavior
      sequenceClass -> abstract
      of: -> [ :elements | self sequenceClass withAll: elements ]
      digits -> [ self of: #(3 1 4 1 5) ]
      assert:holds: -> [ :sequence :elements | self assert: sequence equals: (self of: elements) ]

      testAccess -> [ | digits |
        digits := self digits.
        self assert: { digits first. digits second. digits middle. digits last } equals: #(3 1 4 5).
        self assert: { digits atWrap: -1. digits atPin: 9. digits atPin: -9 } equals: #(5 5 3).
        self assert: (digits at: 5 ifAbsent: [ #none ]) equals: #none.
        self assert: (digits atAll: #(4 0)) holds: #(5 3).
        self assert: digits keys equals: #(0 1 2 3 4).
        #(-1 5 1.0 nil) do: [ :index |
          self should: [ digits at: index ] raise: SubscriptOutOfBounds.
          self should: [ digits at: index put: 0 ] raise: SubscriptOutOfBounds ] ]
      testEquality -> [
        self assert: self digits hash equals: self digits hash.
        self deny: self digits hash = self digits reversed hash.
        self deny: self digits = self digits reversed.
        self deny: self digits = self digits allButLast.
        self deny: self digits = nil ]
      testEnumerating -> [ | digits |
        digits := self digits.
        self assert: (digits collect: #squared) holds: #(9 1 16 1 25).
        self assert: (digits select: #odd) holds: #(3 1 1 5).
        self assert: (digits reject: #odd) holds: #(4).
        self assert: (digits withIndexCollect: [ :each :index | each * index ])
          holds: #(0 1 8 3 20).
        self assert: (digits with: digits collect: [ :a :b | a + b ]) holds: #(6 2 8 2 10).
        self assert: (digits reduceRight: [ :a :b | a - b ]) equals: 10.
        self assert: (digits overlappingPairsCollect: [ :a :b | a + b ]) holds: #(4 5 5 6).
        self assert: (digits pairsCollect: [ :a :b | a + b ]) equals: #(4 5).
        self should: [ digits with: #(1) do: [ :a :b | a ] ] raise: SizeMismatch ]
      testSearching -> [ | digits |
        digits := self digits.
        self assert: { digits indexOf: 1. digits lastIndexOf: 1. digits indexOf: 9 }
          equals: #(1 3 -1).
        self assert: (digits indexOf: 1 startingAt: 2) equals: 3.
        self assert: { digits findFirst: #even. digits findLast: #odd } equals: #(2 4).
        self assert: (digits indexOfSubCollection: #(1 5)) equals: 3.
        self assert: { digits before: 4. digits after: 3 } equals: #(1 1).
        self assert: (digits before: 3 ifAbsent: [ 0 ]) + (digits after: 9 ifAbsent: [ 0 ])
          equals: 0.
        self assert: (digits beginsWith: #(3 1)) & (digits endsWith: #(1 5)).
        self deny: (digits beginsWith: digits , digits) ]
      testCopying -> [ | digits |
        digits := self digits.
        self assert: (digits copyFrom: 1 to: 3) holds: #(1 4 1).
        self assert: (digits copyFrom: 5 to: 4) holds: #().
        self should: [ digits copyFrom: 3 to: 1e15 truncated ] raise: SubscriptOutOfBounds.
        self should: [ digits copyFrom: -1 to: 2 ] raise: SubscriptOutOfBounds.
        self assert: (digits last: 2) , (digits first: 1) holds: #(1 5 3).
        self assert: ((digits copyWith: 9) copyWithout: 1) holds: #(3 4 5 9).
        self assert: (digits copyUpTo: 1) , (digits copyAfterLast: 1) holds: #(3 5).
        self assert: (digits copyUpTo: 9) , (digits copyAfter: 9) holds: digits.
        self assert: (digits copyReplaceAll: #(1) with: #(7 8)) holds: #(3 7 8 4 7 8 5).
        self assert: (digits copyReplaceFrom: 1 to: 3 with: #(0)) holds: #(3 0 5).
        self assert: (digits trimBoth: #odd) holds: #(4).
        self assert: (digits trimLeft: [ :each | true ]) holds: #().
        self assert: ((digits padLeftTo: 6 with: 0) padRightTo: 7 with: 9) holds: #(0 3 1 4 1 5 9).
        self assert: (digits forceTo: 2 paddingWith: 0) holds: #(3 1).
        self assert: (digits first: 1) , (Set with: 2) holds: #(3 2).
        self should: [ digits , 2 ] raise: Error.
        digits copy at: 0 put: 0.
        self assert: digits first equals: 3 ]
      testSplitting -> [ | pieces |
        pieces := self digits splitOn: 1.
        self assert: (pieces collect: #asArray) asArray equals: #(#(3) #(4) #(5)).
        self assert: ((self of: #(1)) join: pieces) equals: self digits.
        self assert: ((self digits splitOn: #(1 5)) collect: #size) asArray equals: #(3 0).
        self assert: (self digits splitOn: [ :each | each even ]) last holds: #(1 5).
        self assert: ((self digits groupsOf: 2) collect: #size) equals: #(2 2 1).
        self assert: (self digits piecesCutWhere: [ :a :b | a > b ]) size equals: 3 ]
      testChangingInPlace -> [ | digits |
        digits := self digits.
        self assert: (digits replaceFrom: 1 to: 4 with: digits startingAt: 0) holds: #(3 3 1 4 1).
        self assert: (digits replaceFrom: 0 to: 2 with: digits startingAt: 2) holds: #(1 4 1 4 1).
        self assert: (digits replaceFrom: 3 to: 4 with: (7 to: 8)) holds: #(1 4 1 7 8).
        self assert: (digits replaceAll: 1 with: 2) reverseInPlace holds: #(8 7 2 4 2).
        self assert: (digits swap: 0 with: 4) holds: #(2 7 2 4 8).
        self assert: digits sorted holds: #(2 2 4 7 8).
        self deny: digits isSorted.
        digits sort: [ :a :b | a > b ].
        self assert: digits holds: #(8 7 4 2 2).
        self should: [ digits replaceFrom: 4 to: 5 with: #(1 2) ] raise: SubscriptOutOfBounds ]
    }
    class { behavior  isAbstract -> [ self == SequenceTest or: [ self == GrowingSequenceTest ] ] }
  }

  GrowingSequenceTest -> {
    class { refines SequenceTest }
    instance { behavior
      testAdding -> [ | list |
        list := self of: #(2).
        list addFirst: 1; addLast: 5; add: 4 before: 5; add: 3 after: 2; add: 6 beforeIndex: 5.
        list addAllFirst: #(-1 0); addAll: list.
        self assert: list holds: (-1 to: 6) , (-1 to: 6).
        self should: [ list add: 0 beforeIndex: 17 ] raise: SubscriptOutOfBounds.
        self should: [ list add: 0 after: 99 ] raise: NotFound ]
      testRemoving -> [ | list |
        list := self of: (1 to: 10).
        self assert: { list removeFirst. list removeLast. list removeAt: 1 } equals: #(1 10 3).
        self assert: (list removeFirst: 2) , (list removeLast: 2) equals: #(2 4 8 9).
        self assert: (list remove: 9 ifAbsent: [ #none ]) equals: #none.
        self should: [ list removeAt: 3 ] raise: SubscriptOutOfBounds.
        self should: [ list removeFirst: 4 ] raise: SubscriptOutOfBounds.
        self assert: (list removeAllSuchThat: #even) holds: #(5 7).
        list removeAll: list.
        self should: [ list removeFirst ] raise: CollectionIsEmpty.
        self should: [ list removeLast ] raise: CollectionIsEmpty.
        self assert: (list add: 1; yourself) holds: #(1) ]
      testChangingWhileEnumerating -> [ | list |
        list := self digits.
        list do: [ :each | list add: each ].
        self assert: list size equals: 10.
        list do: [ :each | self assert: each notNil. list removeLast ].
        self assert: list size < 10 ]
    }
  }

  ArrayTest -> {
    class { refines SequenceTest }
    instance { behavior
      sequenceClass -> [ Array ]
      testCreation -> [
        self assert: (Array new: 2) equals: #(nil nil).
        self assert: (Array new: 2 withAll: 7) equals: #(7 7).
        self assert: (Array with: 1 with: 2 with: 3) , (Array with: 4) equals: #(1 2 3 4).
        self assert: (Array with: 1 with: 2 with: 3 with: 4 with: 5 with: 6) equals: (1 to: 6) ]
      testLiteralsStayAsTheyAre -> [
        self should: [ #(2 1) sort ] raise: ModificationForbidden.
        self should: [ #(2 1) replaceFrom: 0 to: 0 with: #(3) ] raise: ModificationForbidden ]
      testPrinting -> [
        self assert: #(1 $a 'b' #c #(-2.5) #[7] nil true) printString
          equals: '#(1 $a ''b'' #c #(-2.5) #[7] nil true)'.
        self assert: { 1 -> 2. 1 to: 3 } printString equals: '{1->2. (1 to: 3)}'.
        self assert: { Object new. 1 } printString equals: 'an Array(an Object 1)'.
        self assert: { Set with: 1 } storeString equals: '{(Set withAll: {1})}' ]
      testArithmetic -> [
        self assert: #(1 2) * 3 - #(1 1) equals: #(2 5).
        self should: [ #(1 2) + #(1) ] raise: SizeMismatch ]
      testPermutationsAndCombinations -> [
        self assert: #(1 2 3 4) permutations asSet size equals: 24.
        self assert: #(1 2 3) combinations equals: #((1) (2) (3) (1 2) (1 3) (2 3) (1 2 3)) ]
      testBinarySearch -> [
        self assert: (#(1 3 5 7) findBinaryIndex: [ :each | 5 - each ]) equals: 2.
        self assert: (#(1 3 5 7) findBinary: [ :each | 8 - each ] ifNone: [ 0 ]) equals: 0 ]
      testShuffling -> [ | shuffled |
        shuffled := (1 to: 20) shuffledBy: (Random seed: 1).
        self deny: shuffled isSorted.
        self assert: shuffled sorted equals: (1 to: 20).
        self assert: (#(1 2) includes: #(1 2) asSet atRandom) ]
    }
  }

  ByteArrayTest -> {
    class { refines SequenceTest }
    instance { behavior
      sequenceClass -> [ ByteArray ]
      testBytes -> [
        self assert: #[1 171] hex equals: '01ab'.
        self assert: (ByteArray readHexFrom: '01Ab') asInteger equals: 427.
        self should: [ #[1] , #(256) ] raise: Error ]
    }
  }

  OrderedCollectionTest -> {
    class { refines GrowingSequenceTest }
    instance { behavior
      sequenceClass -> [ OrderedCollection ]
      testAQueueReusesItsRoom -> [ | queue |
        queue := self of: (1 to: 5).
        6 to: 200 do: [ :each | queue addLast: each; removeFirst ].
        self assert: queue holds: (196 to: 200).
        195 to: 1 by: -1 do: [ :each | queue addFirst: each; removeLast ].
        self assert: queue holds: (1 to: 5).
        self assert: queue capacity < 32 ]
      testStack -> [ | stack |
        stack := Stack new push: 1; push: 2; push: 3; yourself.
        self assert: { stack pop. stack top. stack size } equals: #(3 2 2).
        self assert: stack printString equals: 'a Stack(2 1)'.
        self should: [ Stack new top ] raise: CollectionIsEmpty ]
    }
  }

  Task -> { class { refines Link } }

  LinkedListTest -> {
    class { refines GrowingSequenceTest }
    instance { behavior
      sequenceClass -> [ LinkedList ]
      testLinksStandForThemselves -> [ | one two list |
        list := LinkedList with: (one := Task new) with: (two := Task new).
        self assert: one nextLink == two.
        self assert: list reversed asArray equals: { two. one }.
        self assert: (list select: [ :each | each == one ]) asArray equals: { one }.
        self assert: list asArray equals: { one. two }.
        self assert: list removeFirst == one.
        self assert: list firstLink == two ]
    }
  }

  IntervalTest -> {
    class { refines TestCase }
    instance { behavior
      testElements -> [
        self assert: (1 to: 10 by: 4) asArray equals: #(1 5 9).
        self assert: (5 to: 1 by: -2) reversed equals: #(1 3 5).
        self assert: (1 to: 0) size + (1 to: 5 by: -1) size equals: 0.
        self assert: (0 to: 1 by: 0.1) size equals: 11.
        self assert: (0 to: 1 by: 1 / 3) last equals: 1.
        self assert: (1 to: 3) hash equals: #(1 2 3) hash ]
      testAVastIntervalIsNotWalked -> [ | vast |
        vast := 1 to: (10 raisedTo: 30) by: 3.
        self assert: (vast includes: (10 raisedTo: 29)).
        self deny: (vast includes: (10 raisedTo: 29) + 1) | (vast includes: -2).
        self assert: (vast first: 2) equals: #(1 4) ]
      testRefusals -> [
        self should: [ 1 to: 2 by: 0 ] raise: Error.
        self should: [ (1 to: 2) at: 2 ] raise: SubscriptOutOfBounds.
        self should: [ (1 to: 2) at: 0 put: 1 ] raise: ShouldNotImplement ]
      testPrinting -> [ self assert: (1 to: 9 by: 2) printString equals: '(1 to: 9 by: 2)' ]
    }
  }

  SortingTest -> {
    class { refines TestCase }
    instance { behavior
      words -> [ #('pear' 'fig' 'plum' 'kiwi' 'yam') ]
      testTiesKeepTheirOrder -> [
        { [ :a :b | a size < b size ]. [ :a :b | a size <= b size ]. #size ascending } do: [
          :order | | oneByOne |
          self assert: (self words sorted: order) equals: #('fig' 'yam' 'pear' 'plum' 'kiwi').
          oneByOne := SortedCollection sortBlock: order.
          self words do: [ :each | oneByOne add: each ].
          self assert: oneByOne asArray equals: #('fig' 'yam' 'pear' 'plum' 'kiwi') ] ]
      testSortFunctions -> [
        self assert: (self words sorted: #size descending , [ :each | each last ] ascending)
          equals: #('kiwi' 'plum' 'pear' 'fig' 'yam').
        self assert: (#(1 nil 2) sorted: #yourself descending undefinedLast) equals: #(2 1 nil) ]
      testAFailedSortLosesNothing -> [ | mixed |
        mixed := (20 to: 1 by: -1) asArray copyWith: nil.
        self should: [ mixed sort ] raise: Error.
        self assert: mixed allButLast equals: (20 to: 1 by: -1) ]
      testSortedCollection -> [ | sorted |
        sorted := #(1 3 2) asSortedCollection: [ :a :b | a >= b ].
        sorted add: 5; addAll: #(0 4); remove: 3.
        self assert: sorted printString equals: 'a SortedCollection(5 4 2 1 0)'.
        self assert: ((sorted select: #even) copyWith: 3) asArray equals: #(4 3 2 0).
        self assert: ((sorted first: 2) , #(9)) asArray equals: #(9 5 4).
        self assert: (sorted collect: #negated) equals: #(-5 -4 -2 -1 0) asOrderedCollection.
        self assert: (sorted sortBlock: [ :a :b | a < b ]) first equals: 0.
        self should: [ sorted addFirst: 9 ] raise: ShouldNotImplement.
        self should: [ sorted at: 0 put: 9 ] raise: ShouldNotImplement ]
      testHeap -> [ | heap copy |
        heap := Heap withAll: #(5 2 8 1 9 3).
        copy := heap copy.
        heap remove: 3.
        self assert: ((1 to: 5) collect: [ :each | heap removeFirst ]) equals: #(1 2 5 8 9).
        self assert: heap removeFirstOrNil isNil.
        self should: [ heap first ] raise: CollectionIsEmpty.
        self assert: (copy sortBlock: [ :a :b | a > b ]) first equals: 9 ]
    }
  }
}
