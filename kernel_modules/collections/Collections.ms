"The root of the collections: all that follows from being able to enumerate."
{ module 'Collections'
  { use 'Standard' }

  "A group of elements. A subclass supplies `do:`, and `size` if it knows better than to count.
  `select:`, `collect:` and the class's `with:` send `add:` to a new instance of `species`; a
  subclass that has `add:` should also refine ExtensibleCollection. Wherever a block is asked for,
  anything that understands `value:` will do, such as a selector."
  Collection -> {
    class { refines Object }
    instance { behavior
      "Evaluates the block with each element."
      do: -> abstract

      size -> [ self count: [ :each | true ] ]
      isCollection -> [ true ]
      isEmpty -> [ self size = 0 ]
      notEmpty -> [ self isEmpty not ]
      isNotEmpty -> [ self isEmpty not ]
      ifEmpty: -> [ :block |
        "Answers the block's value if there are no elements, and otherwise the receiver."
        self isEmpty ifTrue: [ block value ] ifFalse: [ self ] ]
      ifNotEmpty: -> [ :block |
        "The block may take the receiver as its argument."
        self isEmpty ifTrue: [ self ] ifFalse: [ block cull: self ] ]
      ifEmpty:ifNotEmpty: -> [ :emptyBlock :block |
        self isEmpty ifTrue: [ emptyBlock value ] ifFalse: [ block cull: self ] ]
      ifNotEmpty:ifEmpty: -> [ :block :emptyBlock | self ifEmpty: emptyBlock ifNotEmpty: block ]
      emptyCheck -> [
        "Signals CollectionIsEmpty if there are no elements."
        self isEmpty ifTrue: [ CollectionIsEmpty signalWith: self ].
        self ]
      anyOne -> [
        "The first element that `do:` gives."
        self do: [ :each | ^each ].
        CollectionIsEmpty signalWith: self ]

      includes: -> [ :target | self anySatisfy: [ :each | target = each ] ]
      identityIncludes: -> [ :target | self anySatisfy: [ :each | target == each ] ]
      includesAll: -> [ :targets | targets allSatisfy: [ :each | self includes: each ] ]
      includesAny: -> [ :targets | targets anySatisfy: [ :each | self includes: each ] ]
      includesAllOf: -> [ :targets | self includesAll: targets ]
      includesAnyOf: -> [ :targets | self includesAny: targets ]
      occurrencesOf: -> [ :target | self count: [ :each | target = each ] ]
      contains: -> [ :predicate | self anySatisfy: predicate ]
      anySatisfy: -> [ :predicate |
        self do: [ :each | (predicate value: each) ifTrue: [ ^true ] ].
        false ]
      allSatisfy: -> [ :predicate |
        self do: [ :each | (predicate value: each) ifFalse: [ ^false ] ].
        true ]
      noneSatisfy: -> [ :predicate | (self anySatisfy: predicate) not ]
      count: -> [ :predicate | | count |
        "How many elements satisfy the predicate."
        count := 0.
        self do: [ :each | (predicate value: each) ifTrue: [ count := count + 1 ] ].
        count ]

      detect: -> [ :predicate |
        "The first element that satisfies the predicate. Signals NotFound if none does."
        self detect: predicate ifNone: [ NotFound signalNoMatchIn: self ] ]
      detect:ifNone: -> [ :predicate :noneBlock |
        self do: [ :each | (predicate value: each) ifTrue: [ ^each ] ].
        noneBlock value ]
      detect:ifFound: -> [ :predicate :foundBlock |
        self detect: predicate ifFound: foundBlock ifNone: [ nil ] ]
      detect:ifFound:ifNone: -> [ :predicate :foundBlock :noneBlock |
        foundBlock cull: (self detect: predicate ifNone: [ ^noneBlock value ]) ]

      do:separatedBy: -> [ :block :separatorBlock | | started |
        started := false.
        self do: [ :each |
          started ifTrue: [ separatorBlock value ].
          started := true.
          block value: each ] ]
      do:without: -> [ :block :excluded | self reject: [ :each | excluded = each ] thenDo: block ]
      allButFirstDo: -> [ :block | | started |
        started := false.
        self do: [ :each | started ifTrue: [ block value: each ] ifFalse: [ started := true ] ] ]
      withIndexDo: -> [ :block | | index |
        "Evaluates the block with each element and its position, counted from 0."
        index := 0.
        self do: [ :each | block value: each value: index. index := index + 1 ] ]
      associationsDo: -> [ :block | "The elements are Associations." self do: block ]
      doWithIndex: -> [ :block | self withIndexDo: block ]

      collect: -> [ :block | | result |
        "A collection of the block's value for each element."
        result := self resultSpecies new.
        self do: [ :each | result add: (block value: each) ].
        result ]
      select: -> [ :predicate | | result |
        "A collection like the receiver, of the elements that satisfy the predicate."
        result := self copyEmpty.
        self select: predicate thenDo: [ :each | result add: each ].
        result ]
      reject: -> [ :predicate | self select: [ :each | (predicate value: each) not ] ]
      select:thenDo: -> [ :predicate :block |
        self do: [ :each | (predicate value: each) ifTrue: [ block value: each ] ] ]
      reject:thenDo: -> [ :predicate :block |
        self do: [ :each | (predicate value: each) ifFalse: [ block value: each ] ] ]
      collect:thenDo: -> [ :transform :block |
        self do: [ :each | block value: (transform value: each) ] ]
      select:thenCollect: -> [ :predicate :block | (self select: predicate) collect: block ]
      reject:thenCollect: -> [ :predicate :block | (self reject: predicate) collect: block ]
      collect:thenSelect: -> [ :block :predicate | (self collect: block) select: predicate ]
      collect:thenReject: -> [ :block :predicate | (self collect: block) reject: predicate ]

      inject:into: -> [ :initial :block | | result |
        "Folds from the left: the block takes the result so far and an element."
        result := initial.
        self do: [ :each | result := block value: result value: each ].
        result ]
      fold: -> [ :block | | result |
        "Like `inject:into:`, starting from the first element."
        result := self anyOne.
        self allButFirstDo: [ :each | result := block value: result value: each ].
        result ]
      reduce: -> [ :block | self fold: block ]

      copyEmpty -> [ self species new ]
      copyWith: -> [ :element | self copy add: element; yourself ]
      copyWithAll: -> [ :elements | self, elements ]
      copyWithout: -> [ :unwanted | self reject: [ :each | each = unwanted ] ]
      copyWithoutAll: -> [ :unwanted | self reject: [ :each | unwanted includes: each ] ]
      , -> [ :elements |
        "A copy that also holds the argument's elements."
        self copy addAll: elements; yourself ]
      bulkCopy:from:into:at: -> [ :count :start :target :targetStart |
        "Internal. Copies elements into an arrayed collection in one move, or answers false."
        false ]
      resultSpecies -> [
        "Internal. The class for results whose elements need not suit the receiver's keys or order."
        self species ]

      printOn: -> [ :stream | self printNameOn: stream; printElementsOn: stream ]
      printNameOn: -> [ :stream | super printOn: stream ]
      printElementsOn: -> [ :stream |
        stream nextPut: $(.
        self printOn: stream delimiter: ' '.
        stream nextPut: $).
        self ]
      printOn:delimiter: -> [ :stream :delimiter |
        self do: [ :each | each printOn: stream ] separatedBy: [ stream nextPutAll: delimiter ] ]
      asStringOn:delimiter: -> [ :stream :delimiter |
        self
          do: [ :each | stream nextPutAll: each asString ]
          separatedBy: [ stream nextPutAll: delimiter ] ]
      storeOn: -> [ :stream |
        stream nextPut: $(; nextPutAll: self class name; nextPutAll: ' withAll: '.
        self storeElementsOn: stream.
        stream nextPut: $).
        self ]
      storeElementsOn: -> [ :stream |
        "Internal. Writes an expression for an Array of the elements."
        stream nextPut: ${.
        self do: [ :each | each storeOn: stream ] separatedBy: [ stream nextPutAll: '. ' ].
        stream nextPut: $} ]
    }
    class { behavior
      empty -> [ self new ]
      with: -> [ :first | self new add: first; yourself ]
      with:with: -> [ :first :second | self new add: first; add: second; yourself ]
      with:with:with: -> [ :first :second :third |
        self new add: first; add: second; add: third; yourself ]
      with:with:with:with: -> [ :first :second :third :fourth |
        self withAll: { first. second. third. fourth } ]
      with:with:with:with:with: -> [ :first :second :third :fourth :fifth |
        self withAll: { first. second. third. fourth. fifth } ]
      with:with:with:with:with:with: -> [ :first :second :third :fourth :fifth :sixth |
        self withAll: { first. second. third. fourth. fifth. sixth } ]
      withAll: -> [ :elements | | result |
        result := self new.
        elements do: [ :each | result add: each ].
        result ]
      newFrom: -> [ :elements | self withAll: elements ]
    }
  }

  { extend UndefinedObject instance { behavior  isEmptyOrNil -> [ true ] } }
  { extend Collection instance { behavior  isEmptyOrNil -> [ self isEmpty ] } }
}
