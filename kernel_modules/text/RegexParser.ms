"Reads a regular expression. Each part becomes a fragment: a block that is given the state that
follows the part, makes the part's states, and answers the first of them."
{ module 'RegexParser'
  { use 'Standard' }
  { use 'RegexStates' }
  RegexRun -> { from 'RegexRuns' }

  "A regular expression is malformed."
  RegexSyntaxError -> { class { refines Error } }

  mostRepetitions (private) -> { expression 1000 }

  "Internal. The named sets of characters. Each is a block that tests a character."
  RegexClasses (private) -> {
    class { refines Object }
    class { behavior
      isWord: -> [ :character | character isAlphaNumeric or: [ character == $_ ] ]
      escaped: -> [ :letter |
        "The set for a letter after a backslash, or nil."
        letter == $d ifTrue: [ ^[ :each | each isDigit ] ].
        letter == $w ifTrue: [ ^[ :each | self isWord: each ] ].
        letter == $s ifTrue: [ ^[ :each | each isSeparator ] ].
        ('DWS' includes: letter) ifTrue: [ self not: (self escaped: letter asLowercase) ] ]
      not: -> [ :test | [ :each | (test value: each) not ] ]
      named: -> [ :name |
        "The set for a POSIX name or a selector of Character, or nil."
        (#('alpha' 'isLetter') includes: name) ifTrue: [ ^[ :each | each isLetter ] ].
        (#('digit' 'isDigit') includes: name) ifTrue: [ ^[ :each | each isDigit ] ].
        (#('alnum' 'isAlphaNumeric') includes: name) ifTrue: [ ^[ :each | each isAlphaNumeric ] ].
        (#('upper' 'isUppercase') includes: name) ifTrue: [ ^[ :each | each isUppercase ] ].
        (#('lower' 'isLowercase') includes: name) ifTrue: [ ^[ :each | each isLowercase ] ].
        (#('space' 'isSeparator') includes: name) ifTrue: [ ^[ :each | each isSeparator ] ].
        name = 'isVowel' ifTrue: [ ^[ :each | each isVowel ] ].
        name = 'blank'
          ifTrue: [ ^[ :each | each == Character space or: [ each == Character tab ] ] ].
        name = 'cntrl' ifTrue: [ ^[ :each | each isControl ] ].
        name = 'print' ifTrue: [ ^[ :each | each isControl not ] ].
        name = 'graph' ifTrue: [ ^[ :each | (each isControl or: [ each isSeparator ]) not ] ].
        name = 'xdigit' ifTrue: [ ^[ :each | each digitValue between: 0 and: 15 ] ].
        name = 'punct'
          ifTrue: [ [ :each | each isPunctuation or: [ '$+<=>^`|~' includes: each ] ] ] ]
    }
  }

  "Internal. The tests of a position between characters. Each is a block of a text and a position."
  RegexAnchors (private) -> {
    class { refines Object }
    class { behavior
      lineStart -> [
        [ :text :at |
          at = 0 or: [
            (text at: at - 1) isLineSeparator and: [ (self splitsCrLf: text at: at) not ] ] ] ]
      lineEnd -> [
        [ :text :at |
          at = text size
            or: [ (text at: at) isLineSeparator and: [ (self splitsCrLf: text at: at) not ] ] ] ]
      escaped: -> [ :letter |
        "The anchor for a character after a backslash, or nil."
        letter == $A ifTrue: [ ^[ :text :at | at = 0 ] ].
        letter == $z ifTrue: [ ^[ :text :at | at = text size ] ].
        letter == $b ifTrue: [ ^[ :text :at | (self wordChangeIn: text at: at) ~= 0 ] ].
        letter == $B ifTrue: [ ^[ :text :at | (self wordChangeIn: text at: at) = 0 ] ].
        letter == $< ifTrue: [ ^[ :text :at | (self wordChangeIn: text at: at) > 0 ] ].
        letter == $> ifTrue: [ [ :text :at | (self wordChangeIn: text at: at) < 0 ] ] ]

      splitsCrLf:at: (private) -> [ :text :at |
        (at between: 1 and: text size - 1)
          and: [ (text at: at - 1) == Character cr and: [ (text at: at) == Character lf ] ] ]
      wordChangeIn:at: (private) -> [ :text :at |
        (self wordsIn: text at: at) - (self wordsIn: text at: at - 1) ]
      wordsIn:at: (private) -> [ :text :at |
        ((at between: 0 and: text size - 1) and: [ RegexClasses isWord: (text at: at) ])
          ifTrue: [ 1 ]
          ifFalse: [ 0 ] ]
    }
  }

  "Internal. A recursive-descent parser of one pattern."
  RegexParser -> {
    class { refines Object }
    instance { behavior
      { in (private) in: (private) } -> variable
      { ignoresCase (private) ignoresCase: (private) } -> variable
      "1, or -1 inside a look-behind, which is matched from right to left."
      { direction (private) direction: (private) } -> variable
      "The whole match counts as a group."
      { groupCount groupCount: (private) } -> variable

      parse -> [ | fragment |
        fragment := self alternatives.
        self in atEnd ifFalse: [ self refuse: 'a ) has no (' ].
        RegexRun of: fragment direction: 1 ]

      alternatives (private) -> [ | first rest |
        first := self sequence.
        (self in peekFor: $|) ifFalse: [ ^first ].
        rest := self alternatives.
        [ :next |
          RegexChoice new
            following: (first value: next);
            alternative: (rest value: next);
            yourself ] ]
      sequence (private) -> [ | parts |
        parts := OrderedCollection new.
        [ self in atEnd or: [ '|)' includes: self in peek ] ] whileFalse: [
          self direction > 0
            ifTrue: [ parts addFirst: self piece ]
            ifFalse: [ parts addLast: self piece ] ].
        [ :next | parts inject: next into: [ :following :part | part value: following ] ] ]

      piece (private) -> [ | atom |
        atom := self atom.
        (self in peekFor: $*) ifTrue: [ ^self repeat: atom from: 0 to: nil ].
        (self in peekFor: $+) ifTrue: [ ^self repeat: atom from: 1 to: nil ].
        (self in peekFor: $?) ifTrue: [ ^self repeat: atom from: 0 to: 1 ].
        (self in peekFor: ${) ifTrue: [ self counted: atom ] ifFalse: [ atom ] ]
      counted: (private) -> [ :atom | | least most |
        least := self count.
        most := (self in peekFor: $,) ifTrue: [ self count ] ifFalse: [ least ].
        ((self in peekFor: $}) and: [ least notNil or: [ most notNil ] ])
          ifFalse: [ self refuse: 'a { needs a count and a }' ].
        least ifNil: [ least := 0 ].
        (most notNil and: [ most < least ]) ifTrue: [ self refuse: 'the counts are out of order' ].
        self repeat: atom from: least to: most ]
      count (private) -> [ | digits count |
        digits := self in nextWhile: [ :each | each isAsciiDigit ].
        count := digits inject: 0 into: [ :number :digit | number * 10 + digit digitValue ].
        count > mostRepetitions
          ifTrue: [ self refuse: 'a count is above ', mostRepetitions printString ].
        digits isEmpty ifFalse: [ count ] ]
      repeat:from:to: (private) -> [ :atom :least :most | | lazy |
        lazy := self in peekFor: $?.
        [ :next | | first copies |
          first := next.
          copies := least.
          most
            ifNil: [ | loop |
              loop := RegexChoice new.
              first := atom value: loop.
              (lazy not and: [ first isOneCharacterBefore: loop ])
                ifTrue: [ first := self let: RegexSpan new take: first or: next lazily: false ]
                ifFalse: [
                  self let: loop take: first or: next lazily: lazy.
                  least = 0
                    ifTrue: [ first := self let: RegexChoice new take: first or: next lazily: lazy ]
                    ifFalse: [ copies := least - 1 ] ] ]
            ifNotNil: [
              most - least timesRepeat: [
                first := self
                  let: RegexChoice new take: (atom value: first) or: next lazily: lazy ] ].
          copies timesRepeat: [ first := atom value: first ].
          first ] ]
      let:take:or:lazily: (private) -> [ :choice :body :exit :lazy |
        lazy
          ifTrue: [ choice following: exit; alternative: body ]
          ifFalse: [ choice following: body; alternative: exit ].
        choice ]

      atom (private) -> [ | character |
        character := self in next.
        character == $( ifTrue: [ ^self group ].
        character == $[ ifTrue: [ ^self set ].
        character == $\ ifTrue: [ ^self escape ].
        character == $. ifTrue: [ ^self consuming: [ :each | true ] ].
        character == $^ ifTrue: [ ^self asserting: RegexAnchors lineStart ].
        character == $$ ifTrue: [ ^self asserting: RegexAnchors lineEnd ].
        ('*+?' includes: character) ifTrue: [ self refuse: 'there is nothing to repeat' ].
        character == $: ifTrue: [ self selectorTest ifNotNil: [ :test | ^self consuming: test ] ].
        self literal: character ]
      selectorTest (private) -> [ | start negated name test |
        "Reads the rest of :isDigit: or :^isDigit:. Any other colon stands for itself."
        start := self in position.
        negated := self in peekFor: $^.
        name := self in nextWhile: [ :each | each isAsciiLetter ].
        ((name beginsWith: 'is') and: [ self in peekFor: $: ])
          ifTrue: [ test := RegexClasses named: name ].
        test ifNil: [ self in position: start. ^nil ].
        negated ifTrue: [ RegexClasses not: test ] ifFalse: [ test ] ]
      escape (private) -> [ | letter |
        letter := self nextOr: 'the pattern ends in a backslash'.
        (RegexClasses escaped: letter) ifNotNil: [ :test | ^self consuming: test ].
        (RegexAnchors escaped: letter) ifNotNil: [ :test | ^self asserting: test ].
        self literal: (self unescaped: letter) ]
      unescaped: (private) -> [ :letter | | index |
        index := 'tnvfre' indexOf: letter.
        index >= 0 ifTrue: [ ^Character value: (#[9 10 11 12 13 27] at: index) ].
        letter digitValue >= 0 ifTrue: [ self refuse: '\', letter asString, ' is not supported' ].
        letter ]

      group (private) -> [ | slot body |
        (self in peekFor: $?) ifTrue: [ ^self specialGroup ].
        slot := self groupCount * 2.
        self groupCount: self groupCount + 1.
        body := self groupBody.
        [ :next |
          self boundary: slot before: (body value: (self boundary: slot + 1 before: next)) ] ]
      groupBody (private) -> [ | body |
        body := self alternatives.
        self nextOr: 'a ( has no )'.
        body ]
      specialGroup (private) -> [ | outer wanted run |
        (self in peekFor: $:) ifTrue: [ ^self groupBody ].
        outer := self direction.
        self direction: ((self in peekFor: $<) ifTrue: [ -1 ] ifFalse: [ 1 ]).
        wanted := self in peekFor: $=.
        (wanted or: [ self in peekFor: $! ])
          ifFalse: [ self refuse: 'this kind of (? is not supported' ].
        run := RegexRun of: self groupBody direction: self direction.
        self direction: outer.
        self asserting: [ :text :at |
          (run in: text at: at searching: false toEnd: false) notNil == wanted ] ]

      set (private) -> [ | negated members test |
        negated := self in peekFor: $^.
        members := OrderedCollection new.
        [ members add: self member. self in peekFor: $] ] whileFalse.
        test := self inEitherCase: [ :each | members anySatisfy: [ :member | member value: each ] ].
        self consuming: (negated ifTrue: [ RegexClasses not: test ] ifFalse: [ test ]) ]
      member (private) -> [ | first last |
        (self in peek: 2) = '[:' ifTrue: [ ^self namedMember ].
        (self in peekFor: $\) ifTrue: [
          (RegexClasses escaped: self in peek) ifNotNil: [ :test | self in next. ^test ].
          self in back ].
        first := last := self memberCharacter.
        ((self in peek: 2) ~= '-]' and: [ self in peekFor: $- ])
          ifTrue: [ last := self memberCharacter ].
        last < first ifTrue: [ self refuse: 'a range is out of order' ].
        [ :each | each between: first and: last ] ]
      namedMember (private) -> [ | name |
        name := self in skip: 2; upToAll: ':]'.
        (RegexClasses named: name) ifNil: [ self refuse: 'there is no class [:', name, ':]' ] ]
      memberCharacter (private) -> [ | character |
        character := self nextOr: 'a [ has no ]'.
        character == $\
          ifTrue: [ self unescaped: (self nextOr: 'a [ has no ]') ]
          ifFalse: [ character ] ]

      literal: (private) -> [ :character |
        self consuming: (self inEitherCase: [ :each | each == character ]) ]
      inEitherCase: (private) -> [ :test |
        self ignoresCase ifFalse: [ ^test ].
        [ :each |
          (test value: each)
            or: [ (test value: each asLowercase) or: [ test value: each asUppercase ] ] ] ]
      consuming: (private) -> [ :test |
        [ :next | RegexCharacter new test: test; following: next; yourself ] ]
      asserting: (private) -> [ :test |
        [ :next | RegexAssertion new test: test; following: next; yourself ] ]
      boundary:before: (private) -> [ :slot :next |
        RegexBoundary new slot: slot; following: next; yourself ]

      nextOr: (private) -> [ :problem | self in next ifNil: [ self refuse: problem ] ]
      refuse: (private) -> [ :problem |
        RegexSyntaxError
          signal: problem, ' in the regular expression ', self in contents printString ]
    }
    class { behavior
      on:ignoringCase: -> [ :pattern :ignoresCase |
        self new
          in: pattern readStream;
          ignoresCase: ignoresCase;
          direction: 1;
          groupCount: 1;
          yourself ]
    }
  }
}
