"Object, and the ten root classes that it gathers. Each root works alone, so a class can take
only the behaviour that it needs."
{ module 'Object'
  { use 'Standard' }
  DeepCopier (private) -> { from 'Reflection' }
  Mirror (private) -> { from 'Reflection' }
  Runtime (private) -> { from 'Runtime' }

  "Giving up resources."
  MemoryObject -> {
    class { refines nil }
    instance { behavior
      release -> [ "Lets go of what the receiver holds. The collector needs no help." self ]
    }
  }

  "Asking what kind of thing an object is, and branching on nil."
  TestableObject -> {
    class { refines nil }
    instance { behavior
      isNil -> [ false ]
      notNil -> [ true ]
      isNotNil -> [ self notNil ]
      ifNil: -> [ :nilBlock | "The receiver, or the block's value if the receiver is nil." self ]
      ifNotNil: -> [ :block | "The block may take the receiver as its argument." block cull: self ]
      ifNil:ifNotNil: -> [ :nilBlock :block | block cull: self ]
      ifNotNil:ifNil: -> [ :block :nilBlock | block cull: self ]

      isArray -> [ false ]
      isBehavior -> [ false ]
      isBlock -> [ false ]
      isBoolean -> [ false ]
      isCharacter -> [ false ]
      isClass -> [ false ]
      isClosure -> [ false ]
      isCollection -> [ false ]
      isDictionary -> [ false ]
      isFloat -> [ false ]
      isFraction -> [ false ]
      isInteger -> [ false ]
      isLiteral -> [ "Whether source code can spell the receiver as a literal." false ]
      isNumber -> [ false ]
      isPoint -> [ false ]
      isSequenceable -> [ false ]
      isStream -> [ false ]
      isString -> [ false ]
      isSymbol -> [ false ]
      respondsToArithmetic -> [ false ]

      "Whether the receiver cannot be changed, as literals and numbers cannot."
      isReadOnlyObject -> primitive
    }
  }

  "Identity, equality and hashing. A class that overrides `=` must override `hash` to match."
  ComparableObject -> {
    class { refines nil }
    instance { behavior
      "Whether both are the same object. Numbers and characters compare by class and value."
      == -> primitive
      ~~ -> [ :other | (self == other) not ]
      = -> [ :other | self == other ]
      ~= -> [ :other | (self = other) not ]
      hash -> [ self identityHash ]
      "A hash of 30 bits that goes with `==`. It is the same on every run."
      identityHash -> primitive
    }
  }

  "Copying. A copy is mutable even if the original is a literal."
  CopyableObject -> {
    class { refines nil }
    instance { behavior
      copy -> [ | copy |
        "A shallow copy, finished by `postCopy`."
        copy := self shallowCopy.
        copy postCopy.
        copy ]
      postCopy -> [ "Sent to each new copy. Override it to copy what must not be shared." self ]
      "A new object whose state holds the same objects as the receiver's."
      shallowCopy -> primitive
      deepCopy -> [
        "A copy of all that the receiver reaches, with the same sharing and cycles."
        DeepCopier new copyGraph: self ]
    }
  }

  "Asking about an object's class and state."
  ClassableObject -> {
    class { refines nil }
    instance { behavior
      class -> primitive
      className -> [ self class name ]
      species -> [ "The class to use for a new object like the receiver." self class ]
      isKindOf: -> primitive [ :class |
        "Whether the receiver's class is that class or inherits from it."
        false ]
      isMemberOf: -> [ :class | self class == class ]
      respondsTo: -> primitive [ :selector |
        "Whether the receiver has a public method for the selector."
        false ]
      instVarAt: -> primitive [ :index |
        "The named state at that index of the class's `allInstVarNames`."
        SubscriptOutOfBounds signalFor: index ]
      instVarNamed: -> [ :name |
        "The named state whose access selector is `name`."
        self instVarAt: ((Mirror on: self) indexOfState: name) ]
    }
  }

  "Making instances."
  CreatableObject -> {
    class { refines nil }
    class { behavior
      new -> primitive [
        "An instance whose state is all nil or empty. It is not sent `initialize`."
        Runtime cannotInstantiate: self ]
      basicNew -> primitive [
        "The same as `new`, for classes that override that."
        Runtime cannotInstantiate: self ]
      basicNew: -> primitive [ :size |
        "An instance whose first indexed state has that size."
        Runtime cannotInstantiate: self size: size ]
    }
  }
  CreateableObject -> { import CreatableObject from 'Object' }

  "Sending a message that is chosen at run time. Private methods cannot be performed."
  PerformableObject -> {
    class { refines nil }
    instance { behavior
      perform: -> primitive [ :selector | Runtime cannotPerform: selector count: 0 ]
      perform:with: -> primitive [ :selector :argument | Runtime cannotPerform: selector count: 1 ]
      perform:with:with: -> primitive [ :selector :first :second |
        Runtime cannotPerform: selector count: 2 ]
      perform:with:with:with: -> primitive [ :selector :first :second :third |
        Runtime cannotPerform: selector count: 3 ]
      perform:with:with:with:with: -> [ :selector :first :second :third :fourth |
        self perform: selector withArguments: { first. second. third. fourth } ]
      perform:withArguments: -> primitive [ :selector :arguments |
        Runtime cannotPerform: selector count: (Runtime countArguments: arguments) ]
    }
  }

  "Signalling errors, and answering messages that are not understood."
  ErrorHandlingObject -> {
    class { refines nil }
    instance { behavior
      doesNotUnderstand:withArguments: -> [ :selector :arguments |
        "Sent in place of a message for which the receiver has no method."
        self doesNotUnderstand: (Message selector: selector arguments: arguments) ]
      doesNotUnderstand: -> [ :message |
        "Signals MessageNotUnderstood, and answers what that is resumed with."
        MessageNotUnderstood new message: message; receiver: self; signal ]
      error: -> [ :text | "Signals an Error." Error signal: text ]
      errorSignal -> [ "The class of exception that `error:` signals." Error ]
      notify: -> [ :text | "Signals a Warning." Warning signal: text ]
      assert: -> [ :condition |
        "Signals AssertionFailure unless the Boolean, or the block's value, is true."
        self assert: condition description: 'Assertion failed' ]
      assert:description: -> [ :condition :text |
        condition value ifFalse: [ AssertionFailure signal: text value ].
        self ]
      halt -> [ "Opens the debugger, or signals Halt where there is none." self halt: 'halt' ]
      halt: -> [ :text |
        (Runtime debug: text) ifFalse: [ Halt signal: text ].
        self ]
      subclassResponsibility -> [
        "Signals what a method declared `abstract` does."
        SubclassResponsibility signal: (Runtime classNameOf: self), ' must override this method' ]
      shouldNotImplement -> [
        "Signals what a method declared `undefined` does."
        ShouldNotImplement signal: (Runtime classNameOf: self), ' does not support this method' ]
      shouldBeImplemented -> [ self error: 'this method should be implemented' ]
      notYetImplemented -> [ self error: 'this method is not yet implemented' ]
    }
  }

  "Describing an object as text. Override `printOn:`, and the rest follows."
  PrintableObject -> {
    class { refines nil }
    instance { behavior
      printOn: -> [ :stream |
        "Writes a description for programmers: by default, the class's name with an article."
        stream nextPutAll: (Runtime kindOf: self) ]
      printString -> [ | stream |
        stream := WriteStream on: String new.
        self printOn: stream.
        stream contents ]
      printStringLimitedTo: -> [ :limit | | text |
        text := self printString.
        text size <= limit ifTrue: [ text ] ifFalse: [ (text first: limit), '...etc...' ] ]
      printNl -> [
        "Prints `printString` and a newline on the Transcript, and answers the receiver."
        Transcript nextPutAll: self printString; cr.
        self ]
      displayString -> [ "A description for users: text comes without quotes." self printString ]
      displayOn: -> [ :stream | stream nextPutAll: self displayString ]
      displayNl -> [
        "Prints `displayString` and a newline on the Transcript, and answers the receiver."
        Transcript nextPutAll: self displayString; cr.
        self ]
      storeOn: -> [ :stream |
        "Writes an expression that makes an object like the receiver. By default it takes each
        state `x` to be set by `x:`."
        (Mirror on: self) storeSubjectOn: stream ]
      storeString -> [ | stream |
        stream := WriteStream on: String new.
        self storeOn: stream.
        stream contents ]
    }
  }

  "Output without naming a stream."
  IOObject -> {
    class { refines nil }
    instance { behavior
      outputString: -> [ :text |
        "Prints the text and a newline on the Transcript."
        Transcript nextPutAll: text; cr.
        self ]
    }
  }

  "What nearly every class refines: all ten roots together."
  Object -> {
    class { refines MemoryObject TestableObject ComparableObject CopyableObject ClassableObject
      CreatableObject PerformableObject ErrorHandlingObject PrintableObject IOObject }
    instance { behavior
      yourself -> [ "The receiver: the usual end of a cascade." self ]
      value -> [ "The receiver, so that a plain object can stand for a block." self ]
      in: -> [ :block | "The block's value for the receiver." block value: self ]
      caseOf: -> [ :cases |
        self caseOf: cases otherwise: [ self error: 'no case matches ', self printString ] ]
      caseOf:otherwise: -> [ :cases :otherBlock |
        "Each case is an Association of blocks. Runs the first whose key equals the receiver."
        cases do: [ :case | case key value = self ifTrue: [ ^case value value ] ].
        otherBlock cull: self ]
    }
  }
}
