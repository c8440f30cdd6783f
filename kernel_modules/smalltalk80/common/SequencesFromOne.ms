"The sequences, counted from 1. Converted code spells a selector with `_` after its first keyword
wherever a module of its dialect defines that spelling, so these modules are the whole list of what
differs. A class whose keys are no indices gives the same spellings to its own methods."
{ module 'SequencesFromOne'
  { use 'Standard' }
  ExtensibleSequence (private) -> { from 'CollectionProtocols' }

  { extend Collection instance { behavior
    withIndexDo_: -> [ :block |
      self withIndexDo: [ :each :index | block value: each value: index + 1 ] ]
    doWithIndex_: -> [ :block |
      self doWithIndex: [ :each :index | block value: each value: index + 1 ] ]
  } }

  { extend SequenceableCollection instance { behavior
    at_: -> [ :index | self at: index - 1 ]
    at_:put: -> [ :index :element | self at: index - 1 put: element ]
    at_:ifAbsent: -> [ :index :absentBlock | self at: index - 1 ifAbsent: absentBlock ]
    at_:ifPresent: -> [ :index :presentBlock | self at: index - 1 ifPresent: presentBlock ]
    at_:ifPresent:ifAbsent: -> [ :index :presentBlock :absentBlock |
      self at: index - 1 ifPresent: presentBlock ifAbsent: absentBlock ]
    at_:update: -> [ :index :block | self at: index - 1 update: block ]
    at_:incrementBy: -> [ :index :amount | self at: index - 1 incrementBy: amount ]
    atWrap_: -> [ :index | self atWrap: index - 1 ]
    atWrap_:put: -> [ :index :element | self atWrap: index - 1 put: element ]
    atLast_: -> [ :index | self atLast: index - 1 ]
    atLast_:put: -> [ :index :element | self atLast: index - 1 put: element ]
    atLast_:ifAbsent: -> [ :index :absentBlock | self atLast: index - 1 ifAbsent: absentBlock ]
    atPin_: -> [ :index | self atPin: index - 1 ]
    swap_:with: -> [ :oneIndex :otherIndex | self swap: oneIndex - 1 with: otherIndex - 1 ]
    atAll_: -> [ :indices | self atAll: (indices collect: [ :index | index - 1 ]) ]
    atAll_:put: -> [ :indices :element |
      self atAll: (indices collect: [ :index | index - 1 ]) put: element ]
    atAll_:putAll: -> [ :indices :elements |
      self atAll: (indices collect: [ :index | index - 1 ]) putAll: elements ]

    keys_ -> [ self keys collect: [ :index | index + 1 ] ]
    keysDo_: -> [ :block | self keysDo: [ :index | block value: index + 1 ] ]
    keysAndValuesDo_: -> [ :block |
      self keysAndValuesDo: [ :index :each | block value: index + 1 value: each ] ]
    reverseWithIndexDo_: -> [ :block |
      self reverseWithIndexDo: [ :each :index | block value: each value: index + 1 ] ]
    withIndexCollect_: -> [ :block |
      self withIndexCollect: [ :each :index | block value: each value: index + 1 ] ]
    collectWithIndex_: -> [ :block |
      self collectWithIndex: [ :each :index | block value: each value: index + 1 ] ]
    withIndexSelect_: -> [ :predicate |
      self withIndexSelect: [ :each :index | predicate value: each value: index + 1 ] ]
    from_:to:do: -> [ :start :stop :block | self from: start - 1 to: stop - 1 do: block ]
    splitOn_:indicesDo: -> [ :separator :block |
      self splitOn: separator indicesDo: [ :start :stop | block value: start + 1 value: stop + 1 ] ]

    copyFrom_:to: -> [ :start :stop | self copyFrom: start - 1 to: stop - 1 ]
    copyWithoutIndex_: -> [ :index | self copyWithoutIndex: index - 1 ]
    copyReplaceFrom_:to:with: -> [ :start :stop :replacement |
      self copyReplaceFrom: start - 1 to: stop - 1 with: replacement ]
    from_:to:put: -> [ :start :stop :element | self from: start - 1 to: stop - 1 put: element ]
    replaceFrom_:to:with: -> [ :start :stop :source |
      self replaceFrom: start - 1 to: stop - 1 with: source ]
    replaceFrom_:to:with:startingAt: -> [ :start :stop :source :sourceStart |
      self replaceFrom: start - 1 to: stop - 1 with: source startingAt: sourceStart - 1 ]

    indexOf_: -> [ :target | (self indexOf: target) + 1 ]
    indexOf_:ifAbsent: -> [ :target :absentBlock |
      (self indexOf: target ifAbsent: [ ^absentBlock value ]) + 1 ]
    indexOf_:startingAt: -> [ :target :start | (self indexOf: target startingAt: start - 1) + 1 ]
    indexOf_:startingAt:ifAbsent: -> [ :target :start :absentBlock |
      (self indexOf: target startingAt: start - 1 ifAbsent: [ ^absentBlock value ]) + 1 ]
    identityIndexOf_: -> [ :target | (self identityIndexOf: target) + 1 ]
    identityIndexOf_:ifAbsent: -> [ :target :absentBlock |
      (self identityIndexOf: target ifAbsent: [ ^absentBlock value ]) + 1 ]
    lastIndexOf_: -> [ :target | (self lastIndexOf: target) + 1 ]
    lastIndexOf_:ifAbsent: -> [ :target :absentBlock |
      (self lastIndexOf: target ifAbsent: [ ^absentBlock value ]) + 1 ]
    lastIndexOf_:startingAt:ifAbsent: -> [ :target :start :absentBlock |
      (self lastIndexOf: target startingAt: start - 1 ifAbsent: [ ^absentBlock value ]) + 1 ]
    indexOfAnyOf_: -> [ :targets | (self indexOfAnyOf: targets) + 1 ]
    indexOfAnyOf_:ifAbsent: -> [ :targets :absentBlock |
      (self indexOfAnyOf: targets ifAbsent: [ ^absentBlock value ]) + 1 ]
    indexOfAnyOf_:startingAt: -> [ :targets :start |
      (self indexOfAnyOf: targets startingAt: start - 1) + 1 ]
    indexOfAnyOf_:startingAt:ifAbsent: -> [ :targets :start :absentBlock |
      (self indexOfAnyOf: targets startingAt: start - 1 ifAbsent: [ ^absentBlock value ]) + 1 ]
    indexOfSubCollection_: -> [ :part | (self indexOfSubCollection: part) + 1 ]
    indexOfSubCollection_:startingAt: -> [ :part :start |
      (self indexOfSubCollection: part startingAt: start - 1) + 1 ]
    indexOfSubCollection_:startingAt:ifAbsent: -> [ :part :start :absentBlock |
      (self indexOfSubCollection: part startingAt: start - 1 ifAbsent: [ ^absentBlock value ]) + 1 ]
    indicesOf_: -> [ :target | (self indicesOf: target) collect: [ :index | index + 1 ] ]
    findFirst_: -> [ :predicate | (self findFirst: predicate) + 1 ]
    findFirst_:startingAt: -> [ :predicate :start |
      (self findFirst: predicate startingAt: start - 1) + 1 ]
    findLast_: -> [ :predicate | (self findLast: predicate) + 1 ]
    findLast_:startingAt: -> [ :predicate :start |
      (self findLast: predicate startingAt: start - 1) + 1 ]
    detectIndex_: -> [ :predicate | (self detectIndex: predicate) + 1 ]
    detectIndex_:ifNone: -> [ :predicate :noneBlock |
      (self detectIndex: predicate ifNone: [ ^noneBlock value ]) + 1 ]
    findBinaryIndex_: -> [ :compare | (self findBinaryIndex: compare) + 1 ]
    findBinaryIndex_:ifNone: -> [ :compare :noneBlock |
      (self findBinaryIndex: compare ifNone: [ ^noneBlock value ]) + 1 ]
    keyAtValue_: -> [ :target | (self keyAtValue: target) + 1 ]
    keyAtValue_:ifAbsent: -> [ :target :absentBlock |
      (self keyAtValue: target ifAbsent: [ ^absentBlock value ]) + 1 ]
    keyAtIdentityValue_: -> [ :target | (self keyAtIdentityValue: target) + 1 ]
    keyAtIdentityValue_:ifAbsent: -> [ :target :absentBlock |
      (self keyAtIdentityValue: target ifAbsent: [ ^absentBlock value ]) + 1 ]
  } }

  { extend ExtensibleSequence instance { behavior
    add_:beforeIndex: -> [ :element :index | self add: element beforeIndex: index - 1 ]
    add_:afterIndex: -> [ :element :index | self add: element afterIndex: index - 1 ]
    removeAt_: -> [ :index | self removeAt: index - 1 ]
    removeIndex_: -> [ :index | self removeIndex: index - 1 ]
  } }

  { extend LinkedList instance { behavior
    linkAt_: -> [ :index | self linkAt: index - 1 ]
  } }

  { extend Object instance { behavior
    split_:indicesDo: -> [ :sequence :block |
      self split: sequence indicesDo: [ :start :stop | block value: start + 1 value: stop + 1 ] ]
  } }

  { extend Dictionary instance { behavior
    at_: -> alias Dictionary at:
    at_:put: -> alias Dictionary at:put:
    at_:ifAbsent: -> alias Dictionary at:ifAbsent:
    at_:ifPresent: -> [ :key :block | self at: key ifPresent: block ]
    at_:ifPresent:ifAbsent: -> [ :key :block :absentBlock |
      self at: key ifPresent: block ifAbsent: absentBlock ]
    at_:update: -> [ :key :block | self at: key update: block ]
    at_:incrementBy: -> alias Dictionary at:incrementBy:
    atAll_:put: -> alias Dictionary atAll:put:
    atAll_:putAll: -> alias Dictionary atAll:putAll:
    swap_:with: -> alias Dictionary swap:with:
    keys_ -> [ self keys ]
    keysDo_: -> [ :block | self keysDo: block ]
    keysAndValuesDo_: -> [ :block | self keysAndValuesDo: block ]
    keyAtValue_: -> alias Dictionary keyAtValue:
    keyAtValue_:ifAbsent: -> [ :value :absentBlock | self keyAtValue: value ifAbsent: absentBlock ]
    keyAtIdentityValue_: -> alias Dictionary keyAtIdentityValue:
    keyAtIdentityValue_:ifAbsent: -> alias Dictionary keyAtIdentityValue:ifAbsent:
  } }

  { extend OrderedDictionary instance { behavior
    keyAtIndex_: -> [ :index | self keyAtIndex: index - 1 ]
    indexOfKey_: -> [ :key | (self indexOfKey: key) + 1 ]
  } }

  { extend Bag instance { behavior
    keysAndValuesDo_: -> alias Bag keysAndValuesDo:
  } }
}
