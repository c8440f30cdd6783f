"Filling in templates, padding and shortening."
{ module 'StringFormatting'
  { use 'Standard' }

  { extend String instance { behavior
    format: -> [ :values |
      "A copy with {0} replaced by the first of a sequence, or {name} by what a Dictionary has
        for that name. A backslash makes the next character plain."
      self format: values firstIndex: 0 ]
    format:firstIndex: -> [ :values :firstIndex | | in |
      "Like format:, for a template that numbers the values from that index."
      in := self readStream.
      String streamContents: [ :out |
        in do: [ :each |
          each == ${
            ifTrue: [ | key |
              key := self keyFor: (in upTo: $}) trimBoth firstIndex: firstIndex.
              out nextPutAll: (values at: key) asString ]
            ifFalse: [
              out
                nextPut: (each == $\ ifTrue: [ in next ifNil: [ each ] ] ifFalse: [ each ]) ] ] ] ]

    expandMacros -> [ self expandMacrosWithArguments: #() ]
    expandMacrosWith: -> [ :first | self expandMacrosWithArguments: { first } ]
    expandMacrosWith:with: -> [ :first :second | self expandMacrosWithArguments: { first. second } ]
    expandMacrosWith:with:with: -> [ :first :second :third |
      self expandMacrosWithArguments: { first. second. third } ]
    expandMacrosWith:with:with:with: -> [ :first :second :third :fourth |
      self expandMacrosWithArguments: { first. second. third. fourth } ]
    expandMacrosWithArguments: -> [ :arguments | | in |
      "A copy with <n> replaced by a new line and <t> by a tab. <1s> displays the first argument,
        <1p> prints it, and <1?yes:no> chooses by it. A % makes the next character plain."
      in := self readStream.
      String streamContents: [ :out |
        in do: [ :each |
          each == $<
            ifTrue: [ self expandMacro: (in upTo: $>) readStream with: arguments on: out ]
            ifFalse: [
              out
                nextPut: (each == $% ifTrue: [ in next ifNil: [ each ] ] ifFalse: [ each ]) ] ] ] ]

    padLeftTo: -> [ :width | self padLeftTo: width with: Character space ]
    padRightTo: -> [ :width | self padRightTo: width with: Character space ]
    surroundedBy: -> [ :text | text, self, text ]
    surroundedBySingleQuotes -> [ self surroundedBy: '''' ]
    truncateTo: -> [ :width | self size <= width ifTrue: [ self ] ifFalse: [ self first: width ] ]
    truncateWithElipsisTo: -> [ :width |
      self size <= width ifTrue: [ self ] ifFalse: [ (self first: (width - 3 max: 0)), '...' ] ]
    contractTo: -> [ :width | | head |
      "A copy of at most that size, with dots for its middle."
      (self size <= width or: [ width < 5 ]) ifTrue: [ ^self truncateTo: width ].
      head := width - 2 // 2.
      (self first: head), '...', (self last: width - head - 3) ]
    withNoLineLongerThan: -> [ :width |
      "A copy with long lines broken between words."
      String lf join: (self lines collect: [ :line | line wrappedTo: width ]) ]

    keyFor:firstIndex: (private) -> [ :name :firstIndex |
      (name notEmpty and: [ name allSatisfy: [ :each | each isAsciiDigit ] ]) ifFalse: [ ^name ].
      (name inject: 0 into: [ :number :digit | number * 10 + digit digitValue ]) - firstIndex ]
    expandMacro:with:on: (private) -> [ :macro :arguments :out | | key kind |
      key := self keyFor: (macro nextWhile: [ :each | each isAsciiDigit ]) firstIndex: 1.
      kind := macro next.
      key isString
        ifTrue: [
          ('nNlL' includes: kind) ifTrue: [ ^out lf ].
          ('rR' includes: kind) ifTrue: [ ^out nextPut: Character cr ].
          ('tT' includes: kind) ifTrue: [ ^out tab ] ]
        ifFalse: [
          ('sS' includes: kind) ifTrue: [ ^out display: (arguments at: key) ].
          ('pP' includes: kind) ifTrue: [ ^out print: (arguments at: key) ].
          kind == $? ifTrue: [ | yes |
            yes := macro upTo: $:.
            ^out nextPutAll: ((arguments at: key) ifTrue: [ yes ] ifFalse: [ macro upToEnd ]) ] ].
      Error signal: 'unknown macro <', macro contents, '>' ]
    wrappedTo: (private) -> [ :width | | column |
      self size <= width ifTrue: [ ^self ].
      column := 0.
      String streamContents: [ :out |
        self substrings do: [ :word |
          column > 0 ifTrue: [
            column + word size < width
              ifTrue: [ out space. column := column + 1 ]
              ifFalse: [ out cr. column := 0 ] ].
          out nextPutAll: word.
          column := column + word size ] ] ]
  } }
}
