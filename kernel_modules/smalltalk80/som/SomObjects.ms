"What SOM's objects, Booleans, blocks and strings understand."
{ module 'SomObjects'
  { use 'SimpleObjectMachine' }

  { extend ErrorHandlingObject instance { behavior
    doesNotUnderstand:withArguments: -> [ :selector :arguments |
      self doesNotUnderstand: selector arguments: arguments ]
    doesNotUnderstand:arguments: -> [ :selector :arguments |
      self doesNotUnderstand: (Message selector: selector arguments: arguments) ]
  } }

  { extend Object instance { behavior
    <> -> [ :other | (self = other) not ]
    ~=! -> [ :other | self ~~ other ]
    ,! -> [ :element | (Vector with: self) append: element ]
    hashcode -> [ self identityHash ]
    asString_ -> [ 'instance of ', self class_ name_ ]
    print -> [ self asString_ print. self ]
    println -> [ self print. Transcript cr. self ]
  } }

  { extend UndefinedObject instance { behavior
    asString_ -> [ 'nil' ]
  } }

  { extend Boolean instance { behavior
    && -> [ :other | self and: [ other value ] ]
    || -> [ :other | self or: [ other value ] ]
    asString_ -> [ self ifTrue: [ 'true' ] ifFalse: [ 'false' ] ]
  } }

  { extend Closure instance { behavior
    value:with: -> [ :first :second | self value: first value: second ]
  } }

  "SOM has no characters: a string of one stands for each."
  { extend String instance { behavior
    length -> [ self size ]
    hashcode -> [ self hash ]
    asString_ -> [ self asString ]
    print -> [ Transcript nextPutAll: self. self ]
    concatenate: -> [ :other | self, other ]
    + -> [ :other | self concatenate: other asString_ ]

    charAt: -> [ :index | String with: (self at: index - 1) ]
    substringFrom:to: -> [ :start :stop | self copyFrom: start - 1 to: stop - 1 ]
    primSubstringFrom:to: -> [ :start :stop | self copyFrom: start - 1 to: stop - 1 ]
    indexOf_: -> [ :part | self indexOf_: part startingAt: 1 ]
    indexOf_:startingAt: -> [ :part :start | | index |
      index := self indexOfSubCollection: part startingAt: start - 1.
      index < 0 ifTrue: [ -1 ] ifFalse: [ index + 1 ] ]
    split_: -> [ :separator | (self splitOn: separator) asArray ]

    isWhiteSpace -> [ self notEmpty and: [ self allSatisfy: [ :each | each isSeparator ] ] ]
    isLetters -> [ self notEmpty and: [ self allSatisfy: [ :each | each isLetter ] ] ]
    isDigits -> [ self notEmpty and: [ self allSatisfy: [ :each | each isAsciiDigit ] ] ]
  } }

  { extend MethodSelector instance { behavior
    concatenate: -> [ :other | (self asString, other) asSymbol ]
    print -> [ Transcript nextPut: $#; nextPutAll: self. self ]
  } }
}
