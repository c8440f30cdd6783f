{ module 'collections_test'
  { use 'Standard' }

  "A collection that can do nothing but enumerate."
  Countdown -> {
    class { refines Collection }
    instance { behavior
      do: -> [ :block | 3 to: 1 by: -1 do: block ]
      species -> [ OrderedCollection ]
    }
  }

  "A sequence that computes its elements."
  Squares -> {
    class { refines SequenceableCollection }
    instance { behavior
      size -> [ 4 ]
      at: -> [ :index | index * index ]
      species -> [ Array ]
    }
  }

  "Its state has names that the library's classes might use themselves."
  CountingList -> {
    class { refines OrderedCollection }
    instance { behavior
      { tally tally: } -> variable
      { storage storage: } -> variable
      add: -> [ :element | self tally: (self tally ifNil: [ 0 ]) + 1. super add: element ]
    }
  }

  "All instances collide."
  Clash -> {
    class { refines Object }
    instance { behavior  hash -> [ 7 ] }
  }

  CollectionTest -> {
    class { refines TestCase }
    instance { behavior
      testAllFollowsFromDo -> [ | three |
        three := Countdown new.
        self
          assert: { three size. three sum. three max. three min. three median }
          equals: #(3 6 3 1 2).
        self assert: (three collect: #squared) asArray equals: #(9 4 1).
        self assert: (three reject: #even) asArray equals: #(3 1).
        self assert: (three fold: [ :a :b | a * 10 + b ]) equals: 321.
        self assert: three sorted equals: #(1 2 3).
        self assert: (three joinUsing: ', ' last: ' or ') equals: '3, 2 or 1'.
        self assert: three printString equals: 'a Countdown(3 2 1)' ]
      testAllFollowsFromSizeAndAt -> [
        self assert: Squares new reversed, Squares new allButFirst equals: #(9 4 1 0 1 4 9).
        self assert: (Squares new indexOf: 4) equals: 2 ]
      testSubclassStateIsItsOwn -> [ | list |
        list := CountingList basicNew.
        list storage: #mine; addAll: #(1 2 3); removeFirst.
        self assert: { list tally. list size. list storage } equals: #(3 2 #mine).
        self assert: (list collect: #negated) class equals: CountingList ]
      testBasicNewIsUsable -> [
        { OrderedCollection. SortedCollection. LinkedList. Heap. Set. Bag }
          do: [ :class | self assert: (class basicNew add: 1; asArray) equals: #(1) ] ]
      testDetecting -> [
        self assert: (#(1 2 4) detect: #even ifFound: #negated ifNone: [ 0 ]) equals: -2.
        self assert: (#(1 -3 3) detectMax: #abs) equals: -3.
        self assert: (#(2 1 -1) detectMin: #abs) equals: 1.
        self assert: (#() detectMax: #abs) isNil.
        self should: [ #(1) detect: #even ] raise: NotFound ]
      testEmptiness -> [
        self assert: (#() ifEmpty: [ 0 ] ifNotEmpty: #size) equals: 0.
        self assert: (#(7) ifNotEmpty: [ :all | all first ]) equals: 7.
        self assert: nil isEmptyOrNil & '' isEmptyOrNil.
        self assert: #() sum equals: 0.
        { [ #() max ]. [ #() average ]. [ #() median ]. [ Set new anyOne ] }
          do: [ :each | self should: each raise: CollectionIsEmpty ] ]
      testStatistics -> [
        self assert: #(1 2 4 5) average + #(1 2 4 5) median equals: 6.
        self assert: #(1 2 4 5) variance equals: 10 / 3.
        self assert: { 1 @ 2. 3 @ 4 } sum equals: 4 @ 6.
        self assert: (#('a' 'bcd') max: #size) equals: 3 ]
      testGroupingAndFlattening -> [
        self assert: ((1 to: 5) groupedBy: #odd) associations equals: {
          true -> #(1 3 5). false -> #(2 4) }.
        self assert: #(1 (2 ('ab' 3))) flattened equals: #(1 2 'ab' 3).
        self assert: (#(1 2) flatCollect: [ :each | 1 to: each ]) equals: #(1 1 2).
        self assert: (#(1 2 3 4 5) groupsOf: 2 atATimeCollect: [ :a :b | a + b ]) equals: #(3 7).
        self assert: (#(1 3 2 5) groupByRuns: #odd) equals: #((1 3) (5)) ]
      testSetAlgebra -> [
        self assert: #(1 2 2) | #(3 1) equals: #(1 2 3).
        self assert: #(1 2 2 3) & #(3 2) equals: #(2 3).
        self assert: #(1 2 2 3) \ #(3) equals: #(1 2 2).
        self assert: (#(1 2) asSet symmetricDifference: #(2 3) asSet) equals: #(3 1) asSet ]
      testJoiningText -> [
        self assert: ($- join: #(1 #a 'b')) equals: '1-a-b'.
        self assert: (', ' join: #()) equals: ''.
        self assert: ('a,,b' splitOn: $,) asArray equals: #('a' '' 'b') ]
      testErrorTexts -> [
        self
          assert: (self textOf: [ Dictionary new at: #a ]) equals: 'key #a not found in Dictionary'.
        self assert: (self textOf: [ Set new remove: 'a' ]) equals: '''a'' not found in Set'.
        self assert: (self textOf: [ #(1) keyAtValue: 2 ]) equals: 'value 2 not found in Array'.
        self assert: (self textOf: [ Stack new pop ]) equals: 'Stack is empty' ]
      textOf: -> [ :block | block on: Error do: [ :error | error messageText ] ]
    }
  }

  SetTest -> {
    class { refines TestCase }
    instance { behavior
      testInsertionOrder -> [ | set |
        set := #(3 nil 1 3 2) asSet.
        set remove: 3; add: 3; add: nil.
        self assert: set printString equals: 'a Set(nil 1 2 3)' ]
      testEqualityIgnoresOrder -> [
        self assert: #(1 2) asSet equals: #(2 1) asSet.
        self assert: #(1 2) asSet hash equals: #(2 1) asSet hash.
        self deny: #(1 2) asSet = #(1 3) asSet ]
      testIdentity -> [ | twins |
        twins := { 'a' copy. 'a' copy }.
        self assert: { twins asSet size. twins asIdentitySet size } equals: #(1 2).
        self assert: (twins asSet like: 'a') == twins first.
        self assert: ((IdentityBag withAll: twins) occurrencesOf: twins first) equals: 1 ]
      testCollisions -> [ | clashes set |
        clashes := (1 to: 20) collect: [ :each | Clash new ].
        set := clashes asSet.
        set removeAll: (clashes first: 10); add: clashes last; add: clashes first.
        self assert: set asArray equals: ((clashes last: 10) copyWith: clashes first) ]
      testChangingWhileEnumerating -> [ | set |
        set := (1 to: 20) asSet.
        set do: [ :each | set add: each + 100; add: each + 200; remove: each ].
        self assert: set equals: ((101 to: 120), (201 to: 220)) asSet.
        set do: [ :each | set removeAll ].
        self assert: set isEmpty ]
      testRemovingAndAddingAtEverySize -> [
        1 to: 20 do: [ :size | | set |
          set := (1 to: size) asSet.
          3 timesRepeat: [ 1 to: size by: 2 do: [ :each | set remove: each; add: each ] ].
          set copy removeAll: (1 to: size).
          self assert: set asArray equals: (2 to: size by: 2) asArray, (1 to: size by: 2) asArray.
          self assert: (set includesAll: (1 to: size)); deny: (set includes: 0) ] ]
      testRehash -> [ | key set |
        set := Set with: (key := Array with: 1).
        key at: 0 put: 2.
        self assert: (set rehash includes: #(2)) ]
      testBag -> [ | bag |
        bag := #(#a #b #a #c #b #a) asBag.
        bag remove: #c; add: #d withOccurrences: 2; add: #e withOccurrences: 0.
        self assert: bag size equals: 7.
        self assert: bag sortedCounts equals: { 3 -> #a. 2 -> #b. 2 -> #d }.
        self assert: (bag select: [ :each | each == #b ]) equals: #(#b #b) asBag.
        self deny: (bag copy remove: #a; yourself) = bag.
        self should: [ bag remove: #c ] raise: NotFound ]
    }
  }

  DictionaryTest -> {
    class { refines TestCase }
    instance { behavior
      sample -> [ { #b -> 2. #a -> 1. nil -> 3 } asDictionary ]
      testAccess -> [ | table |
        table := self sample.
        self assert: (table at: nil) equals: 3.
        self assert: (table at: #a ifPresent: #negated) equals: -1.
        self assert: (table at: #z ifPresent: #negated) isNil.
        self assert: (table at: #z ifAbsentPut: [ nil ]; at: #z ifAbsentPut: [ 9 ]) isNil.
        table at: #a update: #negated initial: 0; at: #y update: #negated initial: 7.
        self assert: table values equals: #(2 -1 3 nil 7).
        self assert: (table keyAtValue: 7) equals: #y.
        self assert: ([ table at: #q ] on: KeyNotFound do: [ :error | error key ]) equals: #q ]
      testABlockMayFillTheDictionary -> [ | table |
        table := Dictionary new.
        table at: 0 ifAbsentPut: [ 1 to: 20 do: [ :each | table at: each put: each ]. #last ].
        self assert: table values equals: ((1 to: 20) copyWith: #last) ]
      testRemoving -> [ | table |
        table := self sample.
        self assert: (table removeKey: #b) equals: 2.
        self should: [ table removeKey: #b ] raise: KeyNotFound.
        table at: #b put: 4; keysAndValuesRemove: [ :key :value | key isNil ].
        self assert: table printString equals: 'a Dictionary(#a->1 #b->4)' ]
      testEnumerating -> [ | table |
        table := self sample.
        self assert: ((table collect: #squared) select: #odd) associations equals: {
          #a -> 1. nil -> 9 }.
        self assert: (table includes: 3) & (table includesAssociation: #a -> 1).
        table associationsDo: [ :each | each value: each value * 10 ].
        self assert: table sum equals: 60 ]
      testCopiesAreIndependent -> [ | table |
        table := self sample.
        table copy at: #a put: 0; at: #c put: 0; removeKey: #b.
        self assert: table equals: self sample.
        self assert: table hash equals: table associations reversed asDictionary hash.
        self deny: table = (table collect: #negated) ]
      testAlgebra -> [ | other |
        other := Dictionary newFromPairs: #(#a 1 #b 9 #c 0).
        self assert: (self sample | other) values equals: #(9 1 3 0).
        self assert: (self sample & other) keys equals: #(#a).
        self assert: (self sample \ other) keys equals: #(nil) ]
      testNesting -> [ self assert: (Dictionary new at: 1 at: 2 put: 3; at: 1 at: 2) equals: 3 ]
      testIdentity -> [
        self
          assert: (IdentityDictionary new at: 'a' copy put: 1; at: 'a' copy put: 2; size)
          equals: 2 ]
      testAssociations -> [
        self assert: (1 -> (2 -> 'c')) printString equals: '1->(2->''c'')'.
        self assert: { 2 -> 0. 1 -> 9 } sorted first equals: 1 -> 9 ]
    }
  }
}
