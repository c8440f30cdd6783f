"Sets of characters."
{ module 'PharoCharacterSets'
  { use 'Standard' }

  "Any characters, enumerated in the order of their code points."
  CharacterSet -> {
    class { refines Set }
    instance { behavior
      do: -> [ :block | | characters |
        characters := OrderedCollection new.
        super do: [ :each | characters add: each ].
        characters sort do: block.
        self ]
      remove: -> [ :character | self remove: character ifAbsent: [ character ] ]
      hasWideCharacters -> [ self anySatisfy: [ :each | each value > 255 ] ]
      asCharacterSet -> [ self ]
      asString -> [ String withAll: self ]
      complement -> [ CharacterSetComplement of: self copy ]
      byteComplement -> [ self class allByteCharacters reject: [ :each | self includes: each ] ]
      byteArrayMap -> [
        (0 to: 255) collect: [ :code | (self includes: code asCharacter) asBit ] as: ByteArray ]
    }
    class { behavior
      allByteCharacters -> [ (0 to: 255) collect: [ :code | code asCharacter ] as: self ]
      separators -> [ self withAll: Character separators ]
      nonSeparators -> [ self separators complement ]
      crlf -> [ self withAll: String crlf ]
    }
  }

  "All the characters that a CharacterSet lacks."
  CharacterSetComplement -> {
    class { refines Collection ExtensibleCollection }
    instance { behavior
      { absent (private) absent: (private) } -> variable

      complement -> [ self absent copy ]
      includes: -> [ :character | (self absent includes: character) not ]
      hasWideCharacters -> [ true ]
      byteArrayMap -> [ self absent byteArrayMap collect: [ :bit | 1 - bit ] ]
      size -> [ 16r110000 - self absent size ]
      do: -> [ :block |
        0 to: 16r10FFFF do: [ :code |
          (self includes: code asCharacter) ifTrue: [ block value: code asCharacter ] ].
        self ]

      add: -> [ :character | self absent remove: character ]
      remove:ifAbsent: -> [ :character :absentBlock |
        (self includes: character)
          ifTrue: [ self absent add: character ]
          ifFalse: [ absentBlock value ] ]
      postCopy -> [ self absent: self absent copy. self ]
      = -> [ :other | self class == other class and: [ self absent = other complement ] ]
      hash -> [ self absent hash ]
      printOn: -> [ :stream |
        stream nextPut: $(; print: self absent; nextPutAll: ') complement'. self ]
    }
    class { behavior
      of: -> [ :characters | self new absent: characters; yourself ]
    }
  }
}
