"The automaton of a regular expression.

A run takes the preferred way at each fork, and comes back for the other if that fails. A fork
remembers where in the text it has been reached, and fails there the next time, so a search takes
time in proportion to the text times the pattern. Places are distances from the start of the run."
{ module 'RegexStates'
  { use 'Standard' }

  "What a state's verdict on a character may be, beside the 0 of one that is not yet known."
  admitted (private) -> { expression 1 }
  refused (private) -> { expression 2 }

  "Internal. A node of the automaton."
  RegexState -> {
    class { refines Object }
    instance { behavior
      { following following: } -> variable
      { verdictCount (private) verdictCount: (private) | verdictAt: (private)
        verdictAt:put: (private) } -> binary

      "Moves a run on, and answers its next state, or nil if it has failed."
      stepIn: -> abstract
      admits: -> [ :character | | code verdict |
        "False if no match can go on from here with this character."
        code := character codePoint.
        verdict := code < self verdictCount ifTrue: [ self verdictAt: code ] ifFalse: [ 0 ].
        verdict = 0 ifTrue: [ self judge: character ] ifFalse: [ verdict = admitted ] ]
      leadsOnWith: -> [ :character | self following admits: character ]
      leadsOnWithRare: -> [ :character | true ]
      isOneCharacterBefore: -> [ :state | false ]
      untriedFrom:in: -> [ :place :run |
        "Passes over places from which going on would only repeat what the run has tried."
        place ]

      judge: (private) -> [ :character | | code |
        code := character codePoint.
        code > 255 ifTrue: [ ^self leadsOnWithRare: character ].
        self verdictCount = 0 ifTrue: [ self verdictCount: 256 ].
        "A loop that consumes nothing comes back here, and too kind a verdict costs only time."
        self verdictAt: code put: admitted.
        (self leadsOnWith: character) or: [ self verdictAt: code put: refused. false ] ]
    }
  }

  "Internal. Consumes a character that passes a test."
  RegexCharacter -> {
    class { refines RegexState }
    instance { behavior
      { test test: } -> variable
      leadsOnWith: -> [ :character | self test value: character ]
      leadsOnWithRare: -> [ :character | self test value: character ]
      isOneCharacterBefore: -> [ :state | self following == state ]
      untriedFrom:in: -> [ :place :run | (self following untriedFrom: place + 1 in: run) - 1 ]
      stepIn: -> [ :run | (run consume: self) ifTrue: [ self following ] ]
    }
  }

  "Internal. Notes where a group starts (an even slot) or ends."
  RegexBoundary -> {
    class { refines RegexState }
    instance { behavior
      { slot slot: } -> variable
      untriedFrom:in: -> [ :place :run | self following untriedFrom: place in: run ]
      stepIn: -> [ :run | run capture: self slot. self following ]
    }
  }

  "Internal. Goes on only if a test of the text and the position holds."
  RegexAssertion -> {
    class { refines RegexState }
    instance { behavior
      { test test: } -> variable
      stepIn: -> [ :run |
        (self test value: run text value: run position) ifTrue: [ self following ] ]
    }
  }

  "Internal. The end of the pattern."
  RegexAcceptance -> {
    class { refines RegexState }
    instance { behavior
      leadsOnWith: -> [ :character | true ]
      stepIn: -> [ :run | nil ]
    }
  }

  "Internal. The places that one run has visited, 32 to a word."
  RegexVisits (private) -> {
    class { refines Object }
    instance { behavior
      { epoch (private) epoch: (private) } -> variable
      { used (private) used: (private) } -> variable
      { room (private) room: (private) | at: (private) at:put: (private) } -> variable

      includes:in: -> [ :place :run | (self bitsFrom: place in: run) odd ]
      gapFrom:in: -> [ :place :run | | bits |
        "The next place that is missing, or else the start of the next word."
        bits := self bitsFrom: place in: run.
        place + (bits bitXor: bits + 1) highBit - 1 ]
      addFrom:to: -> [ :first :last | | index bits |
        "Both lie in a word that has just been asked about."
        index := first bitShift: -5.
        bits := (2 bitShift: (last bitAnd: 31)) - (1 bitShift: (first bitAnd: 31)).
        self at: index put: ((self at: index) bitOr: bits) ]

      bitsFrom:in: (private) -> [ :place :run | | index |
        index := place bitShift: -5.
        self epoch == run epoch ifFalse: [ self epoch: run epoch; used: 0 ].
        index < self used ifTrue: [ ^(self at: index) bitShift: (place bitAnd: 31) negated ].
        index < self room ifFalse: [ self room: index * 2 + 2 ].
        self used to: index do: [ :each | self at: each put: 0 ].
        self used: index + 1.
        0 ]
    }
  }

  "Internal. Goes two ways, and prefers the first."
  RegexChoice -> {
    class { refines RegexState }
    instance { behavior
      { alternative alternative: } -> variable
      { visits visits: } -> variable
      leadsOnWith: -> [ :character |
        (self following admits: character) or: [ self alternative admits: character ] ]
      untriedFrom:in: -> [ :place :run | self visits gapFrom: place in: run ]
      stepIn: -> [ :run | | place |
        place := run place.
        (self visits includes: place in: run) ifTrue: [ ^nil ].
        self visits addFrom: place to: place.
        (run mayEnter: self following at: place) ifFalse: [ ^self alternative ].
        (run mayEnter: self alternative at: place)
          ifTrue: [ run retry: self alternative from: place downTo: place ].
        self following ]
    }
    class { behavior
      new -> [ super new visits: RegexVisits new; yourself ]
    }
  }

  "Internal. The greedy repetition of one character, taken in strides and given back singly."
  RegexSpan -> {
    class { refines RegexChoice }
    instance { behavior
      stepIn: -> [ :run | run try: self alternative from: (self reachIn: run) downTo: run place ]
      reachIn: (private) -> [ :run | | place last end |
        place := run place.
        [ self visits includes: place in: run ] whileFalse: [
          last := place bitOr: 31.
          end := run skip: self following from: place upTo: last + 1.
          self visits addFrom: place to: (end min: last).
          end <= last ifTrue: [ ^end ].
          place := end ].
        place - 1 ]
    }
  }
}
