"The automaton of a regular expression, and how it is run.

All the states that the text so far can lead to advance together, one character at a time, in
order of preference (Thompson's method, with Pike's captures). A state is entered at most once at
each position, so a search takes time in proportion to the text times the pattern."
{ module 'RegexStates'
  { use 'Standard' }

  "Internal. One boundary of a group that a thread has passed, and those before it."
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

  "Internal. A node of the automaton."
  RegexState -> {
    class { refines Object }
    instance { behavior
      { following following: } -> variable
      { lastStep (private) lastStep: (private) } -> variable
      enter:with: -> [ :run :captures |
        self lastStep == run step
          ifFalse: [ self lastStep: run step; proceed: run with: captures ] ]
      proceed:with: -> abstract
    }
  }

  "Internal. Consumes a character that passes a test."
  RegexCharacter -> {
    class { refines RegexState }
    instance { behavior
      { test test: } -> variable
      proceed:with: -> [ :run :captures | run wait: self with: captures ]
    }
  }

  "Internal. Goes two ways, and prefers the first."
  RegexChoice -> {
    class { refines RegexState }
    instance { behavior
      { alternative alternative: } -> variable
      proceed:with: -> [ :run :captures |
        self following enter: run with: captures.
        self alternative enter: run with: captures ]
    }
  }

  "Internal. Notes where a group starts (an even slot) or ends."
  RegexBoundary -> {
    class { refines RegexState }
    instance { behavior
      { slot slot: } -> variable
      proceed:with: -> [ :run :captures |
        self following
          enter: run with: (RegexCapture slot: self slot position: run position earlier: captures) ]
    }
  }

  "Internal. Goes on only if a test of the text and the position holds."
  RegexAssertion -> {
    class { refines RegexState }
    instance { behavior
      { test test: } -> variable
      proceed:with: -> [ :run :captures |
        (self test value: run text value: run position)
          ifTrue: [ self following enter: run with: captures ] ]
    }
  }

  "Internal. The end of the pattern."
  RegexAcceptance -> {
    class { refines RegexState }
    instance { behavior
      proceed:with: -> [ :run :captures | run accept: captures ]
    }
  }

  "Internal. The threads that wait for a character, in order of preference."
  RegexThreads (private) -> {
    class { refines Object }
    instance { behavior
      { count count: } -> variable
      { capacity (private) capacity: (private) | stateAt: stateAt:put: (private) } -> variable
      { room (private) room: (private) | capturesAt: capturesAt:put: (private) } -> variable
      add:with: -> [ :state :captures |
        self count < self capacity ifFalse: [ self capacity: (self room: self count * 2 + 4) ].
        self stateAt: self count put: state; capturesAt: self count put: captures.
        self count: self count + 1 ]
    }
    class { behavior
      new -> [ super new count: 0; yourself ]
    }
  }

  "Internal. Runs one automaton, forwards or backwards."
  RegexRun -> {
    class { refines Object }
    instance { behavior
      { start (private) start: (private) } -> variable
      { direction (private) direction: (private) } -> variable
      { text text: (private) } -> variable
      { position position: (private) } -> variable
      "Counts the positions of all runs, so that no state need be reset."
      { step step: (private) } -> variable
      { waiting (private) waiting: (private) } -> variable
      { spare (private) spare: (private) } -> variable
      { mustReachEnd (private) mustReachEnd: (private) } -> variable
      { best (private) best: (private) } -> variable
      "Set once a thread has matched at this position; those less preferred are then dropped."
      { settled (private) settled: (private) } -> variable

      in:at:searching:toEnd: -> [ :text :position :searching :toEnd |
        "The captures of the preferred match, or nil."
        self text: text; mustReachEnd: toEnd; best: nil; moveTo: position; beginThread.
        [ self hasCharacter
            and: [ self waiting count > 0 or: [ searching and: [ self best isNil ] ] ] ]
          whileTrue: [
            self advance.
            (searching and: [ self best isNil ]) ifTrue: [ self beginThread ] ].
        self best ]
      wait:with: -> [ :state :captures |
        self settled ifFalse: [ self waiting add: state with: captures ] ]
      accept: -> [ :captures |
        (self settled or: [ self mustReachEnd and: [ self hasCharacter ] ]) ifTrue: [ ^self ].
        self best: (RegexCapture slot: 1 position: self position earlier: captures); settled: true ]

      hasCharacter (private) -> [ self position + self direction between: 0 and: self text size ]
      beginThread (private) -> [
        self start enter: self with: (RegexCapture slot: 0 position: self position earlier: nil) ]
      moveTo: (private) -> [ :position |
        self position: position; step: self step + 1; settled: false.
        self waiting count: 0 ]
      advance (private) -> [ | character threads |
        character := self text at: (self position min: self position + self direction).
        threads := self waiting.
        self waiting: self spare; spare: threads; moveTo: self position + self direction.
        0 to: threads count - 1 do: [ :index | | state |
          state := threads stateAt: index.
          (state test value: character)
            ifTrue: [ state following enter: self with: (threads capturesAt: index) ] ] ]
    }
    class { behavior
      of:direction: -> [ :fragment :direction |
        self new
          start: (fragment value: RegexAcceptance new);
          direction: direction;
          step: 0;
          waiting: RegexThreads new;
          spare: RegexThreads new;
          yourself ]
    }
  }
}
