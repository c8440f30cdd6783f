"The ANSI exception protocol."
{ module 'Exceptions'
  { use 'Standard' }
  Handler (private) -> { from 'Handlers' }
  Runtime (private) -> { from 'Runtime' }

  "Something out of the ordinary, signalled where it happens and handled by `on:do:` further out.
  Refine Error or Notification for exceptions of your own."
  Exception -> {
    class { refines Object }
    instance { behavior
      "What went wrong, or nil if the signaller did not say."
      { messageText messageText: } -> variable
      "Internal. The handler whose action is running for the receiver."
      { activeHandler activeHandler: } -> variable
      { givenTag (private) givenTag: (private) } -> variable
      { site (private) site: (private) } -> variable
      "A block that returns from `signal`. It is kept here and not in the handler, so that type
      inference sees class by class whether `signal` can return at all."
      { resumption (private) resumption: (private) } -> variable

      signal -> [ | earlier |
        "Runs the innermost handler that fits, or else `defaultAction`. Answers only if resumed."
        self site ifNil: [ self site: Runtime site ].
        earlier := self resumption.
        self resumption: [ :value | self resumption: earlier. ^value ].
        Handler innermost ifNotNil: [ :handler |
          ([ handler raise: self ] ifCurtailed: [ self resumption: earlier ])
            ifNotNil: [ :replacement | self resumeUnchecked: replacement signal ] ].
        self resumeUnchecked: self defaultAction ]
      signal: -> [ :text |
        self messageText: text.
        self signal ]
      defaultAction -> [
        "What happens if no handler fits: the program ends with status 1. If an override answers,
        `signal` answers the same."
        Runtime fail: self description at: (self site ifNil: [ Runtime site ]) ]
      isResumable -> [ true ]

      description -> [ | name text |
        "The name of the class, and the message text if there is one."
        name := Runtime classNameOf: self.
        text := self messageText ifNil: [ ^name ].
        name, ': ', (text isString ifTrue: [ text ] ifFalse: [ text displayString ]) ]
      location -> [
        "The `file:line` in the program's own code where the receiver was first signalled."
        self site ifNil: [ '' ] ifNotNil: [ :site | Runtime describeSite: site ] ]
      tag -> [
        "What the signaller gave to tell this occurrence from others, or else the message text."
        self givenTag ifNil: [ self messageText ] ]
      tag: -> [ :tag | self givenTag: tag ]
      printOn: -> [ :stream | stream nextPutAll: self description ]

      return -> [ self return: nil ]
      return: -> [ :value | "Makes `on:do:` answer the value." self handler return: value ]
      retry -> [ "Unwinds, and evaluates the protected block again." self handler retry ]
      retryUsing: -> [ :block |
        "Unwinds, and evaluates the block in place of the protected one."
        self handler retryUsing: block ]
      resume -> [ self resume: nil ]
      resume: -> [ :value |
        "Makes `signal` answer the value. It is an error unless the receiver `isResumable`."
        self isResumable
          ifTrue: [ self resumeUnchecked: value ]
          ifFalse: [ IllegalResumeAttempt signal: (Runtime kindOf: self), ' cannot be resumed' ] ]
      resumeUnchecked: -> [ :value |
        "Internal. Resumes even an exception that is not resumable."
        (self resumption ifNil: [ self notBeingHandled ]) value: value ]
      pass -> [
        "Leaves the receiver to the handlers further out. Control does not come back."
        self handler pass: self.
        self resumeUnchecked: self defaultAction ]
      outer -> [ | earlier |
        "Like `pass`, but if an outer handler resumes, answers the value that it resumes with."
        earlier := self resumption.
        self resumption: [ :value | ^value ].
        [ self pass ] ensure: [ self resumption: earlier ] ]
      resignalAs: -> [ :replacement |
        "Unwinds to where the receiver was signalled, and signals the replacement there."
        self handler resignalAs: replacement ]
      isNested -> [
        "Whether a handler further out would handle the receiver too."
        self handler hasOuterFor: self ]

      handler (private) -> [ self activeHandler ifNil: [ self notBeingHandled ] ]
      notBeingHandled (private) -> [
        Error signal: 'this ', (Runtime classNameOf: self), ' is not being handled' ]
    }
    class { behavior
      signal -> [ self new signal ]
      signal: -> [ :text | self new signal: text ]
      handles: -> [ :exception |
        "Whether `on:do:` with the receiver catches the exception."
        exception isKindOf: self ]
      , -> [ :others | "An ExceptionSet of both." ExceptionSet with: self with: others ]
      - -> [ :others |
        "An ExceptionSet of the receiver without the others."
        ExceptionSet with: self without: others ]
    }
  }

  "Several classes of exception for one `on:do:`, such as `ZeroDivide, MessageNotUnderstood` or
  `Error - ZeroDivide`."
  ExceptionSet -> {
    class { refines Object }
    instance { behavior
      { left (private) left: (private) } -> variable
      { right (private) right: (private) } -> variable
      { excludes (private) excludes: (private) } -> variable

      handles: -> [ :exception |
        (self right handles: exception)
          ifTrue: [ self excludes not ]
          ifFalse: [ self left handles: exception ] ]
      , -> [ :others | ExceptionSet with: self with: others ]
      - -> [ :others | ExceptionSet with: self without: others ]
      printOn: -> [ :stream |
        stream print: self left; nextPutAll: (self excludes ifTrue: [ ' - ' ] ifFalse: [ ', ' ]).
        self right isClass
          ifTrue: [ stream print: self right ]
          ifFalse: [ stream nextPut: $(; print: self right; nextPut: $) ] ]
    }
    class { behavior
      with:with: -> [ :some :others |
        self new left: some; right: others; excludes: false; yourself ]
      with:without: -> [ :some :others |
        self new left: some; right: others; excludes: true; yourself ]
    }
  }

  "A fault. It cannot be resumed, and ends the program unless it is handled."
  Error -> {
    class { refines Exception }
    instance { behavior
      isResumable -> [ false ]
    }
  }

  "An event that a handler may take an interest in. Unhandled, `signal` answers nil."
  Notification -> {
    class { refines Exception }
    instance { behavior
      defaultAction -> [ nil ]
    }
  }

  "A Notification that the user should see. Unhandled, it is printed on standard error."
  Warning -> {
    class { refines Notification }
    instance { behavior
      defaultAction -> [
        self location isEmpty ifFalse: [ Stderr nextPutAll: self location; nextPutAll: ': ' ].
        Stderr nextPutAll: self description; cr.
        nil ]
    }
  }

  "What `halt` signals when there is no debugger."
  Halt -> { class { refines Exception } }
}
