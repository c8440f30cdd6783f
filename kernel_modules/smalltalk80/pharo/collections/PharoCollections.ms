"What Pharo has on collections of every kind."
{ module 'PharoCollections'
  { use 'Standard' }
  { use 'PharoCharacterSets' }
  { use 'PharoDictionaries' }

  sharedGenerator (private) -> { expression Random new }

  { extend Collection class { behavior
    <- -> [ :elements | self newFromArray: elements ]
    newFromArray: -> [ :elements | self withAll: elements ]
  } }

  { extend Collection instance { behavior
    capacity -> [ self size ]
    contents -> [ self ]
    ifNotEmptyDo: -> [ :block | self ifNotEmpty: block ]
    ifEmpty:ifNotEmptyDo: -> [ :emptyBlock :block | self ifEmpty: emptyBlock ifNotEmpty: block ]
    ifNotEmptyDo:ifEmpty: -> [ :block :emptyBlock | self ifEmpty: emptyBlock ifNotEmpty: block ]
    includesSubstringAnywhere: -> [ :part |
      self flattened anySatisfy: [ :each | each isString and: [ each includesSubstring: part ] ] ]

    do:displayingProgress: -> [ :block :label | self do: block. self ]
    fillFrom:with: -> [ :source :block |
      source do: [ :each | self add: (block value: each) ]. self ]
    collect:into: -> [ :block :target | target fillFrom: self with: block ]
    reduce: -> [ :block | self asArray reduceLeft: block ]
    copyWithoutFirst: -> [ :unwanted | self copyWithoutFirstOccurrenceOf: unwanted ]
    copyWithoutFirstOccurrenceOf: -> [ :unwanted | | found |
      found := false.
      self reject: [ :each | found not and: [ found := each = unwanted ] ] ]
    copyWithDependent: -> [ :element | self copyWith: element ]
    findFirstInByteString:startingAt: -> [ :text :start |
      text indexOfAnyOf_: self startingAt: start ]
    collectAsSet: -> [ :block | self collect: block as: Set ]
    selectAsSet: -> [ :predicate | (self select: predicate) asSet ]
    collect:thenDo:separatedBy: -> [ :transform :block :separatorBlock |
      self do: [ :each | block value: (transform value: each) ] separatedBy: separatorBlock ]
    flatCollect:thenSelect: -> [ :block :predicate | (self flatCollect: block) select: predicate ]
    flatCollect:thenReject: -> [ :block :predicate | (self flatCollect: block) reject: predicate ]
    flatCollect:thenCollect: -> [ :first :second | (self flatCollect: first) collect: second ]
    flatCollect:thenDo: -> [ :first :second | (self flatCollect: first) do: second. self ]
    flatten -> [ self flattened ]
    flattenOn: -> [ :stream | self do: [ :each | each flattenOn: stream ]. self ]

    sum -> [ self emptyCheck; sum: [ :each | each ] ]
    sum:ifEmpty: -> [ :block :emptyBlock |
      self isEmpty ifTrue: [ emptyBlock value ] ifFalse: [ self sum: block ] ]
    sumNumbers -> [ self inject: 0 into: [ :sum :each | sum + each ] ]
    sumNumbers: -> [ :block | self inject: 0 into: [ :sum :each | sum + (block value: each) ] ]
    stdev -> [ | mean |
      self size = 1 ifTrue: [ ^0 ].
      mean := self average.
      ((self sum: [ :each | (each - mean) squared ]) / (self size - 1)) sqrt ]
    atRandomWeighting: -> [ :weigher | self atRandom: sharedGenerator weighting: weigher ]
    atRandom:weighting: -> [ :generator :weigher | | left |
      left := (self emptyCheck; sum: weigher) * generator next.
      self detect: [ :each | | weight |
        (weight := weigher value: each) < 0 ifTrue: [ self error: 'a weight cannot be negative' ].
        (left := left - weight) <= 0 ] ]
    maxValue: -> [ :block | self max: block ]
    minValue: -> [ :block | self min: block ]
    sortedAs: -> [ :property | self sorted: property ascending ]
    reverseSortedAs: -> [ :property | self sorted: property descending ]
    topologicallySortedUsing: -> [ :precedes | | left |
      "For an order that is only partial. It takes cubic time at worst."
      left := OrderedCollection withAll: self.
      self asArray collect: [ :ignored |
        left removeAt: (left
          detectIndex: [ :each |
            left noneSatisfy: [ :other |
              (precedes value: other value: each)
                and: [ (precedes value: each value: other) not ] ] ]
          ifNone: [ self error: 'the order is circular' ]) ] ]
    mode -> [ "The most frequent element." self emptyCheck asBag sortedCounts first value ]

    asStringOn:delimiter:last: -> [ :stream :delimiter :lastDelimiter |
      stream nextPutAll: (self joinUsing: delimiter last: lastDelimiter). self ]
    printOn:delimiter:last: -> [ :stream :delimiter :lastDelimiter |
      (self asArray collect: [ :each | each printString ])
        asStringOn: stream delimiter: delimiter last: lastDelimiter.
      self ]
    asMultilineString -> [ self joinUsing: (Character value: 13) ]
    storeOn: -> [ :stream | self store: self on: stream ]
    store:on: -> [ :elements :stream |
      "Internal. Writes an expression that adds the elements to a new collection."
      stream nextPutAll: '(('; nextPutAll: self class name; nextPutAll: ' new)'.
      elements do: [ :each | stream nextPutAll: ' add: '; store: each; nextPut: $; ].
      stream nextPutAll: (elements isEmpty ifTrue: [ ')' ] ifFalse: [ ' yourself)' ]).
      self ]

    asNewArray -> [ Array withAll: self ]
    asIndexable -> [
      "Internal. The receiver if it is a sequence, and otherwise an Array of its elements."
      self isSequenceable ifTrue: [ self ] ifFalse: [ self asArray ] ]
    asCharacterSet -> [ CharacterSet withAll: self ]
    asStack -> [ Stack withAll: self ]
    asSmallDictionary -> [ SmallDictionary withAll: self ]

    errorEmptyCollection -> [ CollectionIsEmpty signalWith: self ]
    errorNotFound: -> [ :element | NotFound signalFor: element in: self ]
    errorSizeMismatch -> [ SizeMismatch signal: 'collection sizes do not match' ]
    errorNoMatch -> [ self errorSizeMismatch ]
    errorNotKeyed -> [ self error: self className, ' does not respond to keyed accessing' ]
  } }

  { extend String instance { behavior
    flattenOn: -> [ :stream | stream nextPut: self. self ]
  } }

  { extend Object instance { behavior
    join: -> [ :pieces | { self } join: pieces ]
  } }
}
