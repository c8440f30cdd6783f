"Runs the automaton of a regular expression over a text."
{ module 'RegexRuns'
  { use 'Standard' }
  RegexAcceptance (private) -> { from 'RegexStates' }

  "Internal. One boundary of a group that a match has passed, and those before it."
  RegexCapture -> {
    class { refines Object }
    instance { behavior
      { slot slot: (private) } -> variable
      { position position: (private) } -> variable
      { earlier earlier: (private) } -> variable
      positionsOf: -> [ :slot | | found capture |
        "Latest first."
        found := OrderedCollection new.
        capture := self.
        [ capture isNil ] whileFalse: [
          capture slot = slot ifTrue: [ found add: capture position ].
          capture := capture earlier ].
        found ]
      positionOf: -> [ :slot | | capture |
        "The latest, or nil."
        capture := self.
        [ capture isNil or: [ capture slot = slot ] ] whileFalse: [ capture := capture earlier ].
        capture ifNotNil: [ capture position ] ]
    }
    class { behavior
      slot:position:earlier: -> [ :slot :position :earlier |
        self new slot: slot; position: position; earlier: earlier; yourself ]
    }
  }

  "Internal. A state that is yet to be tried at some places, and the retries from before it."
  RegexRetry (private) -> {
    class { refines Object }
    instance { behavior
      { state state: } -> variable
      { furthest furthest: } -> variable
      { nearest nearest: } -> variable
      { captures captures: } -> variable
      { earlier earlier: } -> variable
    }
  }

  "Internal. Runs one automaton, forwards or backwards."
  RegexRun -> {
    class { refines Object }
    instance { behavior
      { start (private) start: (private) } -> variable
      { acceptance (private) acceptance: (private) } -> variable
      { direction (private) direction: (private) } -> variable
      "Counts the texts, so that no state need be reset."
      { epoch epoch: (private) } -> variable
      { text text: (private) } -> variable
      "The position of place 0, and how many characters lie beyond it."
      { origin (private) origin: (private) } -> variable
      { length (private) length: (private) } -> variable
      { place place: (private) } -> variable
      { captures (private) captures: (private) } -> variable
      { retries (private) retries: (private) } -> variable

      in:at:searching:toEnd: -> [ :text :position :searching :toEnd | | place last |
        "The captures of the preferred match, or nil."
        self text: text; origin: position; epoch: self epoch + 1.
        self length: (self direction > 0 ifTrue: [ text size - position ] ifFalse: [ position ]).
        place := 0.
        last := searching ifTrue: [ self length ] ifFalse: [ 0 ].
        [ place <= last ] whileTrue: [
          (self mayEnter: self start at: place)
            ifTrue: [
              (self matchesFrom: place toEnd: toEnd) ifTrue: [ ^self capturesFrom: place ].
              place := self start untriedFrom: place + 1 in: self ]
            ifFalse: [ place := place + 1 ] ].
        nil ]

      position -> [ self positionOf: self place ]
      capture: -> [ :slot |
        self captures: (RegexCapture slot: slot position: self position earlier: self captures) ]
      consume: -> [ :state |
        (self place < self length and: [ state admits: (self characterAt: self place) ])
          and: [ self place: self place + 1. true ] ]
      skip:from:upTo: -> [ :state :first :limit | | end |
        "The first place whose character the state does not consume, or else the limit."
        end := limit min: self length.
        first to: end - 1 do: [ :place |
          (state admits: (self characterAt: place)) ifFalse: [ ^place ] ].
        end ]
      mayEnter:at: -> [ :state :place |
        place = self length or: [ state admits: (self characterAt: place) ] ]
      try:from:downTo: -> [ :state :furthest :nearest |
        "Goes to the furthest place where the state may be entered, and answers it; or else nil."
        furthest to: nearest by: -1 do: [ :place |
          (self mayEnter: state at: place) ifTrue: [
            place > nearest ifTrue: [ self retry: state from: place - 1 downTo: nearest ].
            self place: place.
            ^state ] ].
        nil ]
      retry:from:downTo: -> [ :state :furthest :nearest |
        self retries: (RegexRetry new
          state: state;
          furthest: furthest;
          nearest: nearest;
          captures: self captures;
          earlier: self retries;
          yourself) ]

      capturesFrom: (private) -> [ :start |
        self capture: 1; retries: nil.
        RegexCapture slot: 0 position: (self positionOf: start) earlier: self captures ]
      matchesFrom:toEnd: (private) -> [ :place :toEnd | | state |
        self place: place; captures: nil; retries: nil.
        state := self start.
        [ state == self acceptance and: [ toEnd not or: [ self place = self length ] ] ]
          whileFalse: [ state := (state stepIn: self) ifNil: [ self backtrack ifNil: [ ^false ] ] ].
        true ]
      backtrack (private) -> [ | retry |
        "Goes to the latest retry that may succeed, and answers its state, or nil."
        [ (retry := self retries) isNil ] whileFalse: [
          self retries: retry earlier; captures: retry captures.
          (self try: retry state from: retry furthest downTo: retry nearest)
            ifNotNil: [ :state | ^state ] ].
        nil ]
      positionOf: (private) -> [ :place | self origin + (self direction * place) ]
      characterAt: (private) -> [ :place |
        self text at: self origin + (self direction > 0 ifTrue: [ place ] ifFalse: [ -1 - place ]) ]
    }
    class { behavior
      of:direction: -> [ :fragment :direction | | acceptance |
        acceptance := RegexAcceptance new.
        self new
          acceptance: acceptance;
          start: (fragment value: acceptance);
          direction: direction;
          epoch: 0;
          yourself ]
    }
  }
}
