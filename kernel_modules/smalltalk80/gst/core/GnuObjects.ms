"What GNU Smalltalk has on objects, blocks, classes and messages."
{ module 'GnuObjects'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  "Holds one value."
  ValueHolder -> {
    class { refines Object }
    instance { behavior
      { _value _value: } -> variable
      value -> [ self _value ]
      value: -> [ :value | self _value: value. self ]
      printOn_: -> [ :stream |
        stream print_: self class; nextPut: $(; print_: self value; nextPut: $) ]
    }
    class { behavior
      with: -> [ :value | self new value: value; yourself ]
      null -> [ self with: nil ]
    }
  }

  "A message with its receiver, which can stand for a block."
  DirectedMessage -> {
    class { refines Message }
    instance { behavior
      { receiver target: (private) } -> variable
      send -> [ self sendTo: self receiver ]
      value -> [ self send ]
      value: -> [ :first | self valueWithArguments: { first } ]
      value:value: -> [ :first :second | self valueWithArguments: { first. second } ]
      valueWithArguments: -> [ :arguments |
        self receiver perform: self selector withArguments: arguments ]
    }
    class { behavior
      receiver:selector: -> [ :receiver :selector |
        self receiver: receiver selector: selector arguments: #() ]
      receiver:selector:argument: -> [ :receiver :selector :argument |
        self receiver: receiver selector: selector arguments: { argument } ]
      receiver:selector:arguments: -> [ :receiver :selector :arguments |
        (self selector: selector arguments: arguments) target: receiver; yourself ]
      selector:arguments:receiver: -> [ :selector :arguments :receiver |
        self receiver: receiver selector: selector arguments: arguments ]
    }
  }

  { extend Object instance { behavior
    asValue -> [ ValueHolder with: self ]
    isCharacterArray -> [ self isString ]
    isCObject -> [ false ]
    isMetaclass -> [ false ]
    isNamespace -> [ false ]
    isSmallInteger -> [ false ]
    isReadOnly -> [ self isReadOnlyObject ]
    broadcast: -> [ :selector | self broadcast: selector withArguments: #() ]
    broadcast:with: -> [ :selector :first | self broadcast: selector withArguments: { first } ]
    broadcast:with:with: -> [ :selector :first :second |
      self broadcast: selector withArguments: { first. second } ]
    broadcast:withArguments: -> [ :selector :arguments |
      self dependents do: [ :each | each perform: selector withArguments: arguments ].
      self ]
  } }

  { extend Closure instance { behavior
    ifError_: -> [ :action | self on: Error do: [ :error | action cull: error messageText_ ] ]
    valueWithUnwind -> [ self value ]
    valueWithoutInterrupts -> [ self value ]
    valueWithoutPreemption -> [ self value ]
  } }

  { extend Class instance { behavior
    name -> [ (Runtime nameOf: self) asSymbol ]
    article -> [ self name first isVowel ifTrue: [ 'an' ] ifFalse: [ 'a' ] ]
    asClass -> [ self ]
    nameIn: -> [ :namespace | self printString_ ]
    indexOfInstVar: -> [ :name | (self indexOfVariable: name) + 1 ]
    name:if: -> [ :otherName :class |
      "Internal. For a class that GNU Smalltalk calls otherwise, and not for its subclasses."
      self == class ifTrue: [ otherName ] ifFalse: [ (Runtime nameOf: self) asSymbol ] ]
  } }

  { extend Closure class { behavior
    name -> [ self name: #BlockClosure if: Closure ]
  } }
}
