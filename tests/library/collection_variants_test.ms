"The less common variants of the collection messages."
{ module 'collection_variants_test'
  { use 'Standard' }

  CollectionVariantsTest -> {
    class { refines TestCase }
    instance { behavior
      assertEnumerating:gives: -> [ :block :expected | | seen |
        seen := OrderedCollection new.
        block value: [ :each | seen add: each ].
        self assert: seen asArray equals: expected ]

      testAccess -> [ | nine |
        nine := (1 to: 9) asArray.
        self assert: { nine seventh. nine eighth. nine ninth. nine nextToLast } equals: #(7 8 9 8).
        self assert: (nine atLast: 9 ifAbsent: [ 0 ]) equals: 0.
        nine atLast: 0 put: 0; atWrap: 9 put: 0; atAll: #(1 2) put: 5; at: 3 incrementBy: 3.
        self assert: (nine replace: #negated) equals: #(0 -5 -5 -7 -5 -6 -7 -8 0) ]
      testSearching -> [ | digits |
        digits := #(3 1 4 1 5).
        self assert: (digits indexOf: 3 startingAt: 1 ifAbsent: [ #no ]) equals: #no.
        self assert: (digits identityIndexOf: 4.0 ifAbsent: [ #no ]) equals: #no.
        self assert: (digits lastIndexOf: 1 startingAt: 2 ifAbsent: [ #no ]) equals: 1.
        self assert: (digits indexOfAnyOf: #(5 3) startingAt: 1 ifAbsent: [ #no ]) equals: 4.
        self assert: (digits indexOfSubCollection: #(1) startingAt: 2 ifAbsent: [ #no ]) equals: 3.
        self assert: (digits indicesOf: 1) equals: #(1 3).
        self assert: (digits beginsWithAnyOf: #((1) (3))) & (digits endsWithAnyOf: #((5))).
        self assert: (digits includesAllOf: #(1 5)) & (digits includesAnyOf: #(0 5)).
        self deny: (digits includesSubCollection: #(1 1)) | (digits identityIncludes: 3.0).
        self deny: (digits contains: #even) = (digits noneSatisfy: #even).
        self assert: ((9 to: 1 by: -4) rangeIncludes: 2.5) ]
      testCopying -> [ | digits |
        digits := #(3 1 4 1 5).
        self assert: (digits copyUpThrough: 1) , (digits copyUpToLast: 1) equals: #(3 1 3 1 4).
        self assert: ((digits copyWithFirst: 0) copyWithoutIndex: 2) equals: #(0 3 4 1 5).
        self assert: (digits copyReplacing: 1 withObject: 0) copyWithoutFirst equals: #(0 4 0 5).
        self assert: ((#(1) grownBy: 1) repeat: 2) equals: #(1 nil 1 nil).
        self assert: ((digits withoutPrefix: #(3 1)) withoutSuffix: #(9)) equals: #(4 1 5).
        self assert: ((digits trimRight: #odd) padded: #left to: 4 with: 0) equals: #(0 3 1 4).
        self assert: (#(1) forceTo: 2 paddingStartWith: 0) equals: #(0 1) ]
      testEnumerating -> [
        self assertEnumerating: [ :note | #(1 2 1) do: note without: 1 ] gives: #(2).
        self assertEnumerating: [ :note | #(1 2) allButLastDo: note ] gives: #(1).
        self assertEnumerating: [ :note | #(1 2) collect: #negated thenDo: note ] gives: #(-1 -2).
        self assertEnumerating: [ :note | #(1 0 2) splitOn: 0 do: note ] gives: #((1) (2)).
        self assertEnumerating: [ :note | #(1 2 3) groupsOf: 2 atATimeDo: note ] gives: #((1 2)).
        self
          assertEnumerating: [ :note |
            #(5 6) asSet doWithIndex: [ :each :index | note value: each + index ].
            #(1 2) reverseWith: #(3 5) do: [ :a :b | note value: a * b ].
            #(1) with: #(2) with: #(3) do: [ :a :b :c | note value: a + b * c ] ]
          gives: #(5 7 10 3 9) ]
      testTransforming -> [
        self assert: (#(1 2 3) select: #odd thenCollect: #negated) equals: #(-1 -3).
        self assert: (#(1 2 3) collect: #squared thenReject: #odd) equals: #(4).
        self assert: (#(5 6 7) withIndexSelect: [ :each :index | index even ]) equals: #(5 7).
        self assert: (#(1 2 3) scan: [ :a :b | a + b ]) equals: #(1 3 6).
        self assert: (#(1 -1) collect: #abs as: Set) equals: (Set with: 1).
        self assert: (#(1 -1) collect: #abs into: Bag new) equals: #(1 1) asBag.
        self assert: #((1) () (2 3)) concatenation asCommaStringAnd equals: '1, 2 and 3'.
        self assert: ((1 to: 3) groupedBy: #odd having: [ :all | all size > 1 ]) keys
          equals: #(true).
        self assert: (#(1 2 3) average: #squared) + (#() averageIfEmpty: [ 0 ]) equals: 14 / 3.
        self assert: #(1 3 5) stdev equals: 2 ]
      testAddingAndRemoving -> [ | list bag |
        list := #(1 2 1 3 2 4) asOrderedCollection.
        list removeDuplicates; addIfNotPresent: 1; removeAllFoundIn: #(3 9).
        self assert: list asArray equals: #(1 2 4).
        bag := #(3 2 1 2 3) asBag.
        self assert: (bag removeKey: 2 ifAbsent: [ 0 ]) + bag size equals: 5.
        self assert: bag sortedElements equals: { 1 -> 1. 3 -> 2 } ]
      testDictionaries -> [ | table |
        table := OrderedDictionary newFromKeys: #(#b 10 'a' 9) andValues: (1 to: 4).
        self assert: table keysSortedSafe equals: #(9 10 'a' #b).
        self assert: { table keyAtIndex: 1. table indexOfKey: 9 } equals: #(10 3).
        table removeKeys: #(#b 9); at: 0 ifPresent: [ :value | 1 ] ifAbsentPut: [ 7 ].
        self assert: (table keyForIdentity: 7) equals: 0.
        self assert: table printString equals: 'an OrderedDictionary(10->2 ''a''->3 0->7)' ]
    }
  }
}
