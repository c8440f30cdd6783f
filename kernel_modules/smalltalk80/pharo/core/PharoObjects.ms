"What Pharo has on objects, beyond the library."
{ module 'PharoObjects'
  { use 'Standard' }
  { use 'PharoExceptions' }
  Transcript (private) -> { from 'PharoLineEnds' }

  { extend Object class { behavior
    newFrom: -> [ :similar | self basicNew copySameFrom: similar ]
  } }

  { extend Object instance { behavior
    ifNotNilDo: -> [ :block | self ifNotNil: block ]
    ifNil:ifNotNilDo: -> [ :nilBlock :block | self ifNil: nilBlock ifNotNil: block ]
    ifNotNilDo:ifNil: -> [ :block :nilBlock | self ifNil: nilBlock ifNotNil: block ]
    isColor -> [ false ]
    isHeap -> [ self isKindOf: Heap ]
    isMorph -> [ false ]
    isRectangle -> [ self isKindOf: Rectangle ]
    isText -> [ false ]
    isTrait -> [ false ]
    isCompiledMethod -> [ false ]
    isContext -> [ false ]
    isMessageSend -> [ false ]
    isClassOrTrait -> [ false ]
    isForm -> [ false ]
    isPackage -> [ false ]
    isVariableBinding -> [ false ]
    shouldBePrintedAsLiteral -> [ self isLiteral ]
    literalEqual: -> [ :other | self class == other class and: [ self = other ] ]

    clone -> [ self shallowCopy ]
    veryDeepCopy -> [ self deepCopy ]
    basicIdentityHash -> [ self identityHash ]
    largeIdentityHash -> [ self identityHash ]
    as: -> [ :class | class newFrom: self ]
    asOrderedCollection -> [ OrderedCollection with: self ]
    enclosedElement -> [ self ]
    flattenOn: -> [ :stream | stream nextPut: self. self ]
    fullPrintString -> [ self printString ]
    displayStringOn: -> [ :stream | self displayOn: stream. self ]
    displayStringLimitedTo: -> [ :limit | self displayString truncateWithElipsisTo: limit ]
    readSlotNamed: -> [ :name | self instVarNamed_: name ]
    writeSlotNamed:value: -> [ :name :value | self instVarNamed: name put: value ]
    readSlot: -> [ :slot | slot read: self ]
    writeSlot:value: -> [ :slot :value | slot write: value to: self ]
    copySameFrom: -> [ :original |
      (self class allInstVarNames_ intersection: original class allInstVarNames_)
        do: [ :name | self instVarNamed: name put: (original instVarNamed_: name) ].
      self ]
    copyFrom: -> [ :original | self copySameFrom: original ]
    fullDisplayString -> [ self displayString ]
    longPrintOn: -> [ :stream |
      self class allInstVarNames_ do: [ :name |
        stream nextPutAll: name; nextPutAll: ': '; tab; print: (self instVarNamed_: name); cr_ ].
      self ]
    longPrintString -> [ String streamContents: [ :stream | self longPrintOn: stream ] ]
    perform:orSendTo: -> [ :selector :other | other perform: selector ]
    valueWithArguments: -> [ :arguments | self ]
    finalize -> [ self ]
    joinTo: -> [ :stream | stream nextPutAll: self asString ]
    appendTo: -> [ :collection | collection addLast: self ]
    perform:withEnoughArguments: -> [ :selector :arguments |
      self perform: selector withArguments: (arguments first: selector numArgs) ]

    error -> [ self error: 'Error!' ]
    errorSubscriptBounds: -> [ :index | SubscriptOutOfBounds signalFor_: index ]
    errorImproperStore -> [ self error: 'Improper store into indexable object' ]
    errorNonIntegerIndex -> [ self error: 'only integers should be used as indices' ]
    errorNotIndexable -> [ self error: 'Instances of ', self className, ' are not indexable' ]
    caseError -> [ self error: 'Case not found (', self printString, '), and no otherwise clause' ]
    explicitRequirement -> [ self error: 'Explicitly required method' ]
    requirement -> [ self error: 'Implicitly required method' ]
    primitiveFailed -> [ PrimitiveFailed signal: 'a primitive failed in ', self className ]
    shouldBeImplemented -> [ ShouldBeImplemented signal: 'this method should be implemented' ]
    notYetImplemented -> [ NotYetImplemented signal: 'this method is not yet implemented' ]
    haltIf: -> [ :condition | condition value ifTrue: [ self halt ]. self ]
    haltOnce -> [ self halt ]

    flag: -> [ :marker | "A mark for programmers to search for." self ]
    deprecated: -> [ :explanation | Deprecation signal: explanation. self ]
    deprecated:on:in: -> [ :explanation :date :version | self deprecated: explanation ]
    deprecated:transformWith: -> [ :explanation :rule |
      "Pharo would rewrite the sender and go on without a word."
      self ]
    deprecated:transformWith:when: -> [ :explanation :rule :condition | self ]
    deprecated:on:in:transformWith: -> [ :explanation :date :version :rule | self ]

    trace -> [ self trace: self ]
    traceCr -> [ self traceCr: self ]
    crTrace -> [ self crTrace: self ]
    logCr -> [ self traceCr ]
    trace: -> [ :object | Transcript show: object. self ]
    traceCr: -> [ :object | Transcript showCr: object. self ]
    crTrace: -> [ :object | Transcript crShow: object. self ]
    logCr: -> [ :object | self traceCr: object ]
    crLog: -> [ :object | self crTrace: object ]
    inform: -> [ :text | self traceCr: text ]
  } }

  "Pharo code gives a plain object where a block is asked for, even a Character, which there has no
  `value` of its own."
  { extend Object instance { behavior  valueAsDefault -> [ self value ] } }
  { extend Character instance { behavior  valueAsDefault -> [ self ] } }

  { extend SequenceableCollection instance { behavior
    at_:ifAbsent: -> [ :index :default | self at: index - 1 ifAbsent: [ default valueAsDefault ] ]
  } }

  { extend Dictionary instance { behavior
    at_:ifAbsent: -> [ :key :default | self at: key ifAbsent: [ default valueAsDefault ] ]
  } }
}
