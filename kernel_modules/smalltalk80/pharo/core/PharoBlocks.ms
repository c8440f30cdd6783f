"What Pharo has on blocks and messages, beyond the library."
{ module 'PharoBlocks'
  { use 'Standard' }

  { extend Closure instance { behavior
    valueWithEnoughArguments: -> [ :arguments |
      self valueWithArguments: (arguments first: self numArgs) asArray ]
    valueWithPossibleArgument: -> [ :argument | self valueWithPossibleArgs: { argument } ]
    valueUninterruptably -> [ self value ]
    valueUnpreemptively -> [ self value ]
    valueNoContextSwitch -> [ self value ]
    valueNoContextSwitch: -> [ :argument | self value: argument ]
    argumentCount -> [ self numArgs ]
    asMinimalRepresentation -> [ self ]
    onErrorDo: -> [ :action | self on: Error do: action ]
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
      message -> [ Message selector: self selector arguments: self arguments ]
      isValid -> [ true ]
      isMessageSend -> [ true ]
      asMinimalRepresentation -> [ self ]
      = -> [ :other |
        other isMessageSend and: [
          self receiver == other receiver
            and: [ self selector == other selector and: [ self arguments = other arguments ] ] ] ]
      hash -> [ self selector hash ]

      value -> [ self valueWithArguments: #() ]
      value: -> [ :first | self valueWithArguments: { first } ]
      value:value: -> [ :first :second | self valueWithArguments: { first. second } ]
      value:value:value: -> [ :first :second :third |
        self valueWithArguments: { first. second. third } ]
      cull:cull:cull: -> [ :first :second :third |
        self valueWithEnoughArguments: { first. second. third } ]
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
      message:to: -> [ :message :receiver |
        self receiver: receiver selector: message selector arguments: message arguments ]
      receiver:selector: -> [ :receiver :selector |
        self receiver: receiver selector: selector arguments: #() ]
      receiver:selector:argument: -> [ :receiver :selector :argument |
        self receiver: receiver selector: selector arguments: { argument } ]
      receiver:selector:arguments: -> [ :receiver :selector :arguments |
        self new target: receiver; name: selector; values: arguments; yourself ]
    }
  }

  { extend Message instance { behavior
    message -> [ self ]
    hasArguments -> [ self numArgs > 0 ]
    argument: -> [ :argument | self args at: 0 put: argument. self ]
    setSelector:arguments: -> [ :selector :arguments |
      self selector: selector; args: arguments. self ]
    sentTo: -> [ :receiver | self sendTo: receiver ]
    asSendTo: -> [ :receiver | MessageSend message: self to: receiver ]
  } }
}
