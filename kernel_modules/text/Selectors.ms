{ module 'Selectors'
  { use 'Standard' }

  "The name of a message, also called Symbol: a String that is unique and cannot change. It can
  stand for a block that sends the message to its first argument."
  MethodSelector -> {
    class { refines String }
    instance { behavior
      = -> [ :other | self == other or: [ other isSymbol not and: [ super = other ] ] ]
      isSymbol -> [ true ]
      species -> [ String ]
      copy -> [ self ]
      name -> [ self asString ]
      asString -> [ self copyFrom: 0 to: self size - 1 ]
      asSymbol -> [ self ]
      asMutator -> [ (self, ':') asSymbol ]

      value: -> [ :receiver | receiver perform: self ]
      value:value: -> [ :receiver :argument | receiver perform: self with: argument ]
      cull: -> [ :receiver | self value: receiver ]
      cull:cull: -> [ :receiver :argument |
        self numArgs = 0
          ifTrue: [ self value: receiver ]
          ifFalse: [ self value: receiver value: argument ] ]

      printOn: -> [ :stream |
        stream nextPut: $#.
        self numArgs < 0 ifTrue: [ ^super printOn: stream ].
        stream nextPutAll: self.
        self ]
    }
    class { behavior
      intern: -> [ :text | text asSymbol ]
      withAll: -> [ :characters | (String withAll: characters) asSymbol ]
      newFrom: -> [ :characters | self withAll: characters ]
    }
  }

  { extend String instance { behavior
    numArgs -> [ | colons atWordStart |
      "How many arguments a message of this name takes, or -1 if it is no selector."
      self isEmpty ifTrue: [ ^-1 ].
      self isInfix ifTrue: [ ^1 ].
      colons := 0.
      atWordStart := true.
      self do: [ :each |
        (each isAsciiLetter or: [ each == $_ ]) ifFalse: [
          (atWordStart not and: [ each == $: or: [ each isAsciiDigit ] ]) ifFalse: [ ^-1 ] ].
        atWordStart := each == $:.
        atWordStart ifTrue: [ colons := colons + 1 ] ].
      (colons = 0 or: [ atWordStart ]) ifTrue: [ colons ] ifFalse: [ -1 ] ]
    isUnary -> [ self numArgs = 0 ]
    isInfix -> [ self notEmpty and: [ self allSatisfy: [ :each | each isSpecial ] ] ]
    isBinary -> [ self isInfix ]
    isKeyword -> [ self numArgs > 0 and: [ self last == $: ] ]
    keywords -> [
      "The parts of a selector, as Strings."
      self isKeyword ifFalse: [ ^{ self asString } ].
      (self substrings: ':') collect: [ :word | word, ':' ] ]
  } }
}
