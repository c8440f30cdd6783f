"The machinery under `on:do:`."
{ module 'Handlers'
  { use 'Standard' }

  "Internal. One evaluation of `on:do:`. The handlers in force make a chain from `innermost`
  outward. An action runs on top of the signal, and leaves by one of three blocks that hold a `^`:
  `exit` to its `on:do:`, `diversion` to signal something else, or the exception's resumption.

  All of this is one class without subclasses, so that it is compiled once, and not at all in a
  program that handles nothing."
  Handler -> {
    class { refines Object }
    instance { behavior
      { outer (private) outer: (private) } -> variable
      { exceptions (private) exceptions: (private) } -> variable
      "Runs the action for an exception, and then returns from `on:do:`."
      { entry (private) entry: (private) } -> variable
      { exit (private) exit: (private) } -> variable
      { diversion (private) diversion: (private) } -> variable
      { retries (private) retries: (private) } -> variable
      { otherBody (private) otherBody: (private) } -> variable

      raise: -> [ :exception |
        "Answers nil if no handler takes the exception, or else what to signal in its place."
        self offer: exception diversion: [ :replacement | ^replacement ].
        nil ]
      pass: -> [ :exception |
        "Returns only if no outer handler takes the exception."
        self outer ifNotNil: [ :next | next offer: exception diversion: self diversion ] ]
      hasOuterFor: -> [ :exception | | handler |
        handler := self outer.
        [ handler isNil ] whileFalse: [
          (handler exceptions handles: exception) ifTrue: [ ^true ].
          handler := handler outer ].
        false ]
      return: -> [ :value |
        self retries: false.
        self exit value: value ]
      retry -> [
        self retries: true.
        self exit value: nil ]
      retryUsing: -> [ :body |
        self otherBody: body.
        self retry ]
      resignalAs: -> [ :replacement | self diversion value: replacement ]

      run:from:with: (private) -> [ :body :exceptions :action |
        "The test stands beside the action, so that inference knows what each action can get."
        self retries: false.
        self entry: [ :exception :diversion |
          (exceptions handles: exception) ifTrue: [
            exception activeHandler: self.
            self diversion: diversion.
            ^self evaluate: action for: exception ] ].
        Handler innermost: self.
        body ensure: [ Handler innermost: self outer ] ]
      evaluate:for: (private) -> [ :action :exception | | value |
        self exit: [ :returned | ^returned ].
        value := action cull: exception.
        self retries: false.
        value ]
      offer:diversion: (private) -> [ :exception :diversion | | atSignal earlier |
        atSignal := Handler innermost.
        earlier := exception activeHandler.
        [ self search: exception diversion: diversion ] ensure: [
          Handler innermost: atSignal.
          exception activeHandler: earlier ] ]
      search:diversion: (private) -> [ :exception :diversion | | handler |
        "A handler is out of force both while it is asked and while its action runs."
        handler := self.
        [ handler isNil ] whileFalse: [
          Handler innermost: handler outer.
          handler entry value: exception value: diversion.
          handler := handler outer ] ]
    }
    class { behavior
      "Nothing else can set it, so it is the same after any send as before. Inference relies on that."
      { innermost innermost: (private) } -> variable
      reset -> [ self innermost: nil ]

      protect:from:with: -> [ :body :exceptions :action | | handler result |
        handler := self new outer: self innermost; exceptions: exceptions; yourself.
        result := handler run: body from: exceptions with: action.
        [ handler retries ] whileTrue: [
          result := handler
            run: (handler otherBody ifNil: [ body ]) from: exceptions with: action ].
        result ]
    }
  }
}
