"The meeting place of the library and the two back ends."
{ module 'Runtime'
  { use 'Standard' }
  Handler (private) -> { from 'Handlers' }

  "Internal. Primitives that belong to no object, and what running code sends when a check fails.
  Every program reaches these reports, so they build their texts from class names and integers
  alone, and they send nothing to a culprit that it may not understand."
  Runtime -> {
    class { refines nil }
    class { behavior
      classOf: -> primitive
      nameOf: -> primitive
      classAt: -> primitive
      does:understand: -> primitive [ :object :selector | false ]
      intern: -> primitive
      copy:from:at:to:at: -> primitive [ :count :source :start :target :offset | false ]
      replaceContentsOf:using: -> primitive
      prefetch: -> primitive
      "Thirty bits that look random, whatever pattern the hashes have."
      scatter: -> primitive [ :hash | self scatter: hash identityHash ]
      site -> primitive
      describeSite: -> primitive
      fail:at: -> primitive
      debug: -> primitive

      "Sent by interpreted and compiled code."
      send:to:notUnderstood: -> [ :selector :receiver :arguments |
        (self does: receiver understand: #doesNotUnderstand:withArguments:)
          ifTrue: [ ^receiver doesNotUnderstand: selector withArguments: arguments ].
        (self does: receiver understand: #doesNotUnderstand:) ifTrue: [
          ^receiver doesNotUnderstand: (Message selector: selector arguments: arguments) ].
        self
          fail: 'MessageNotUnderstood: ', (self describe: receiver notUnderstanding: selector)
          at: self site ]
      abstract:of: -> [ :selector :receiver |
        SubclassResponsibility
          signal: (self classNameOf: receiver), ' does not implement the abstract #', selector ]
      undefined:of: -> [ :selector :receiver |
        ShouldNotImplement signal: (self classNameOf: receiver), ' leaves undefined #', selector ]
      primitiveFailed:of: -> [ :selector :receiver |
        Error signal: (self classNameOf: receiver), ' cannot use the arguments of #', selector ]
      read:outside: -> [ :index :receiver | SubscriptOutOfBounds signalFor: index ]
      store:at:in:size: -> [ :value :index :receiver :size |
        self checkMutable: receiver.
        ((self isInteger: index) and: [ index >= 0 and: [ index < size ] ])
          ifFalse: [ self read: index outside: receiver ].
        Error signal: (self kindOf: receiver), ' cannot hold ', (self describe: value) ]
      resize:to: -> [ :receiver :size |
        self checkMutable: receiver.
        self cannotSize: (self kindOf: receiver) to: size ]
      modify: -> [ :receiver |
        ModificationForbidden signal: 'this ', (self classNameOf: receiver), ' is immutable' ]
      cannotReturn: -> [ :value |
        BlockCannotReturn signal: 'the method that made this block has already returned'.
        self cannotGoOn ]
      readTooEarly: -> [ :name |
        Error signal: name, ' is read before its expression has run'.
        self cannotGoOn ]
      truthOf: -> [ :condition |
        "What a loop makes of its condition, which need not be a Boolean."
        true == (condition ifTrue: [ true ] ifFalse: [ false ]) ]
      reset -> [ "Forgets all handlers, as is due after a fatal error." Handler reset ]

      "Sent by the fallbacks of primitives."
      cannotInstantiate: -> [ :class |
        Error signal: (self nameOf: class), ' cannot make new instances' ]
      cannotInstantiate:size: -> [ :class :size |
        self cannotSize: 'a new ', (self nameOf: class) to: size ]
      cannotPerform:count: -> [ :selector :count |
        (self classOf: selector) == MethodSelector ifFalse: [
          Error signal: 'cannot perform ', (self kindOf: selector), ', only a selector' ].
        Error signal: 'cannot perform #', selector, ' with ', (self arguments: count) ]
      countArguments: -> [ :arguments |
        (self classOf: arguments) == Array
          ifFalse: [ Error signal: 'arguments must be an Array, not ', (self kindOf: arguments) ].
        arguments size ]

      "Pieces of text."
      classNameOf: -> [ :object | | class |
        class := self classOf: object.
        class == Class ifTrue: [ (self nameOf: object), ' class' ] ifFalse: [ self nameOf: class ] ]
      kindOf: -> [ :object | | name initial |
        name := self classNameOf: object.
        initial := name at: 0.
        (initial == $A) | (initial == $E) | (initial == $I) | (initial == $O) | (initial == $U)
          ifTrue: [ 'an ', name ]
          ifFalse: [ 'a ', name ] ]
      describe: -> [ :object |
        (self isInteger: object) ifTrue: [ object textInReports ] ifFalse: [ self kindOf: object ] ]
      describe:notUnderstanding: -> [ :receiver :selector |
        (self classNameOf: receiver), ' does not understand #', selector ]
      arguments: -> [ :count |
        count = 1 ifTrue: [ '1 argument' ] ifFalse: [ (self describe: count), ' arguments' ] ]

      cannotGoOn (private) -> [
        "For the reports whose senders have no use for an answer."
        self fail: 'this error cannot be resumed' at: self site ]
      isInteger: (private) -> [ :object | (self classOf: object) == Integer ]
      checkMutable: (private) -> [ :object |
        ((self does: object understand: #isReadOnlyObject) and: [ object isReadOnlyObject ])
          ifTrue: [ self modify: object ] ]
      cannotSize:to: (private) -> [ :subject :size |
        Error signal: 'the size of ', subject, ' cannot be ', (self describe: size) ]
    }
  }

  { extend Integer instance { behavior
    textInReports -> [
      "Internal. No other class has this, so a report never drags in the printing of another."
      self printString ]
  } }
}
