"What Pharo has on objects and blocks, beyond the library."
{ module 'PharoObjects'
  { use 'Standard' }
  { use 'PharoExceptions' }
  Transcript (private) -> { from 'PharoLineEnds' }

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
    isMessageSend -> [ self isKindOf: MessageSend ]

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
    joinTo: -> [ :stream | stream nextPutAll: self asString ]
    appendTo: -> [ :collection | collection addLast: self ]
    perform:withEnoughArguments: -> [ :selector :arguments |
      self perform: selector withArguments: (arguments first: selector numArgs) ]

    error -> [ self error: 'Error!' ]
    errorSubscriptBounds: -> [ :index | SubscriptOutOfBounds signalFor_: index ]
    errorImproperStore -> [ self error: 'Improper store into indexable object' ]
    errorNonIntegerIndex -> [ self error: 'only integers should be used as indices' ]
    errorNotIndexable -> [ self error: 'Instances of ', self className, ' are not indexable' ]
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

  { extend Closure instance { behavior
    valueWithEnoughArguments: -> [ :arguments |
      self valueWithArguments: (arguments first: self numArgs) asArray ]
    valueWithPossibleArgument: -> [ :argument | self valueWithPossibleArgs: { argument } ]
    valueUninterruptably -> [ self value ]
    valueUnpreemptively -> [ self value ]
    durationToRun -> [ self timeToRun ]
    millisecondsToRun -> [ self timeToRun asMilliSeconds ]
    assertWithDescription: -> [ :text | self assert: self description: text ]
    onDNU:do: -> [ :selector :action |
      self on: MessageNotUnderstood do: [ :error |
        error message selector = selector ifTrue: [ action cull: error ] ifFalse: [ error pass ] ] ]
    memoized -> [ | answers |
      "A block of one argument that evaluates the receiver once for each."
      answers := Dictionary new.
      [ :argument | answers at: argument ifAbsentPut: [ self value: argument ] ] ]
  } }

  "A message with its receiver, which can stand for a block."
  MessageSend -> {
    class { refines Object }
    instance { behavior
      { receiver target: (private) } -> variable
      { selector name: (private) } -> variable
      { arguments values: (private) } -> variable
      receiver_: -> [ :receiver | self target: receiver; yourself ]
      selector_: -> [ :selector | self name: selector; yourself ]
      arguments: -> [ :arguments | self values: arguments; yourself ]
      numArgs -> [ self arguments size ]

      value -> [ self valueWithArguments: #() ]
      value: -> [ :first | self valueWithArguments: { first } ]
      value:value: -> [ :first :second | self valueWithArguments: { first. second } ]
      cull: -> [ :first | self valueWithEnoughArguments: { first } ]
      cull:cull: -> [ :first :second | self valueWithEnoughArguments: { first. second } ]
      valueWithEnoughArguments: -> [ :given |
        self valueWithArguments: (given first: (given size min: self selector numArgs)) ]
      valueWithArguments: -> [ :given |
        "The given arguments take the place of the first that the receiver holds."
        self receiver
          perform: self selector
          withArguments: given asArray, (self arguments allButFirst: given size) ]
    }
    class { behavior
      receiver:selector: -> [ :receiver :selector |
        self receiver: receiver selector: selector arguments: #() ]
      receiver:selector:argument: -> [ :receiver :selector :argument |
        self receiver: receiver selector: selector arguments: { argument } ]
      receiver:selector:arguments: -> [ :receiver :selector :arguments |
        self new target: receiver; name: selector; values: arguments; yourself ]
    }
  }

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
