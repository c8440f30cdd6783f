"What GNU Smalltalk's collections understand beyond Pharo's, or otherwise."
{ module 'GnuCollections'
  { use 'Standard' }
  { use 'GnuExceptions' }

  "A Dictionary that holds no Associations, as none does here."
  LookupTable -> { class { refines Dictionary } }

  "A collection seen through another, which gives the key for each key."
  MappedCollection -> {
    class { refines Collection }
    instance { behavior
      { domain domain: (private) } -> variable
      { map map: (private) } -> variable
      size -> [ self map size ]
      at_: -> [ :key | self domain at_: (self map at_: key) ]
      at_:put: -> [ :key :value | self domain at_: (self map at_: key) put: value ]
      do: -> [ :block | self map do: [ :key | block value: (self domain at_: key) ]. self ]
      keys_ -> [ self map keys_ ]
      keysDo_: -> [ :block | self map keysDo_: block. self ]
      keysAndValuesDo_: -> [ :block |
        self keysDo_: [ :key | block value: key value: (self at_: key) ] ]
      contents -> [ self asBag ]
      collect: -> [ :block | self map collect: [ :key | block value: (self domain at_: key) ] ]
      select: -> [ :predicate | self asArray select: predicate ]
    }
    class { behavior
      collection:map: -> [ :domain :map | self basicNew domain: domain; map: map; yourself ]
    }
  }

  { extend Collection
    instance { behavior
      conform: -> [ :predicate | self allSatisfy: predicate ]
      empty -> [ self removeAll ]
      removeAll:ifAbsent: -> [ :elements :absentBlock |
        elements do: [ :each | self remove: each ifAbsent: [ absentBlock cull: each ] ].
        elements ]
      join -> [ self isEmpty ifTrue: [ #() ] ifFalse: [ self anyOne species join: self ] ]
      join_: -> [ :separator |
        "The receiver holds the pieces."
        self isEmpty
          ifTrue: [ #() ]
          ifFalse: [ self anyOne species join: self separatedBy: separator ] ]
      gather: -> [ :block | (self asArray collect: block) join ]
      nextPutAllOn: -> [ :stream | stream nextPutAll: self. self ]
      readStream -> [ self asArray readStream ]
      asString_ -> [ String withAll: self ]
      asUnicodeString -> [ self asString_ ]
      copyEmpty: -> [ :size | self species new: size ]
    }
    class { behavior
      from: -> [ :elements | self withAll: elements ]
      join: -> [ :pieces | self join: pieces separatedBy: #() ]
      join_: -> [ :pieces | self join: pieces ]
      join:separatedBy: -> [ :pieces :separator |
        self withAll: (Array streamContents: [ :out |
          pieces
            do: [ :each | out nextPutAll: each ]
            separatedBy: [ out nextPutAll: separator ] ]) ]
    }
  }

  { extend SequenceableCollection instance { behavior
    keys_ -> [ 1 to: self size ]
    startsWith: -> [ :prefix |
      prefix size <= self size and: [ (self first: prefix size) hasEqualElements: prefix ] ]
    copyFrom_: -> [ :start | self copyFrom_: start to: self size ]
    indexOfLast_:ifAbsent: -> [ :target :absentBlock |
      self lastIndexOf_: target ifAbsent: absentBlock ]
    identityIndexOf_:startingAt: -> [ :target :start |
      self findFirst_: [ :each | each == target ] startingAt: start ]
    indexOfSubCollection_:ifAbsent: -> [ :part :absentBlock |
      self indexOfSubCollection_: part startingAt: 1 ifAbsent: absentBlock ]
    from_:to:keysAndValuesDo: -> [ :start :stop :block |
      start to: stop do: [ :index | block value: index value: (self at_: index) ].
      self ]
    from_:to:doWithIndex: -> [ :start :stop :block |
      self from_: start to: stop keysAndValuesDo: [ :index :each |
        block value: each value: index ] ]
    replaceFrom_:to:withObject: -> [ :start :stop :element |
      self from_: start to: stop put: element. self ]
    copyReplaceFrom_:to:withObject: -> [ :start :stop :element |
      self
        copyReplaceFrom_: start
        to: stop
        with: (Array new: (stop - start + 1 max: 1) withAll: element) ]
    with: -> [ :second | self zip: { second } ]
    with:with: -> [ :second :third | self zip: { second. third } ]
    with:with:with: -> [ :second :third :fourth | self zip: { second. third. fourth } ]
    sortBy: -> [ :sortBlock | self sort: sortBlock ]
    zip: (private) -> [ :others |
      others do: [ :each | each size = self size ifFalse: [ InvalidSize signalOn: each ] ].
      self keys collect: [ :index | { self }, others collect: [ :each | each at: index ] ] ]
  } }

  { extend Interval instance { behavior
    reverse -> [
      self isEmpty
        ifTrue: [ self ]
        ifFalse: [ self last to: self first by: self increment negated ] ]
  } }

  { extend OrderedCollection instance { behavior
    removeAtIndex_: -> [ :index | self removeAt_: index ]
    identityRemove: -> [ :element |
      self identityRemove: element ifAbsent: [ NotFound signalFor: element ] ]
    identityRemove:ifAbsent: -> [ :element :absentBlock |
      self removeAt: (self identityIndexOf: element ifAbsent: [ ^absentBlock value ]) ]
    addAll_:afterIndex: -> [ :elements :index |
      elements withIndexDo: [ :each :offset | self add: each beforeIndex: index + offset ].
      elements ]
    addAll_:beforeIndex: -> [ :elements :index | self addAll_: elements afterIndex: index - 1 ]
    addAll:after: -> [ :elements :predecessor |
      self addAll_: elements afterIndex: (self placeOf: predecessor) ]
    addAll:before: -> [ :elements :successor |
      self addAll_: elements beforeIndex: (self placeOf: successor) ]
    placeOf: (private) -> [ :element |
      self indexOf_: element ifAbsent: [ NotFound signalFor: element ] ]
  } }

  { extend ByteArray instance { behavior
    asString_ -> [ self asString ]
  } }

  { extend Set instance { behavior
    + -> [ :other | self copy addAll: other; yourself ]
    - -> [ :other | self reject: [ :each | other includes: each ] ]
    <= -> [ :other | self allSatisfy: [ :each | other includes: each ] ]
    < -> [ :other | self size < other size and: [ self <= other ] ]
    >= -> [ :other | other <= self ]
    > -> [ :other | other < self ]
  } }

  { extend Bag instance { behavior
    sortedByCount -> [ self sortedCounts ]
  } }

  { extend Dictionary
    instance { behavior
      keys_ -> [ self keys asSet ]
      keyAtValue_: -> [ :value | self keyAtValue: value ifAbsent: [ nil ] ]
      atAll_: -> [ :keys |
        self class from: (keys asArray collect: [ :key | key -> (self at: key) ]) ]
      removeAllKeys: -> [ :keys | self removeAllKeys: keys ifAbsent: [ nil ] ]
      removeAllKeys:ifAbsent: -> [ :keys :absentBlock |
        keys do: [ :key | self removeKey: key ifAbsent: [ absentBlock cull: key ] ].
        self ]
      removeAllKeysSuchThat: -> [ :predicate | self removeAllKeys: (self keys select: predicate) ]
    }
    class { behavior
      from: -> [ :associations | | result |
        result := self new.
        associations do: [ :each | result at: each key put: each value ].
        result ]
    }
  }
}
