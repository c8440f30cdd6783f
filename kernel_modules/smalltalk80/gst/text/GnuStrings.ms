"GNU Smalltalk's strings and symbols. Their order and their equality are what sorting and hashing
go by, so those two change for the whole program."
{ module 'GnuStrings'
  { use 'Standard' }

  { extend Object instance { behavior
    isString_ -> [ self isString ]
    instVarNamed_:put: -> [ :name :value |
      "The converter's method compares the name with Strings."
      self instVarNamed: name asString put: value ]
    instVarAt_:put: -> [ :index :value |
      self instVarNamed_: (self class allInstVarNames_ at_: index) put: value ]
  } }

  { extend String
    instance { behavior
      = -> [ :other |
        other isString and: [
          self size = other size and: [ (self has: other at: 0) and: [ other isSymbol not ] ] ] ]
      < -> [ :other | (self caseInsensitiveCompareTo: other) < 0 ]
      <= -> [ :other | (self caseInsensitiveCompareTo: other) <= 0 ]
      > -> [ :other | (self caseInsensitiveCompareTo: other) > 0 ]
      >= -> [ :other | (self caseInsensitiveCompareTo: other) >= 0 ]
      caseInsensitiveCompareTo: -> [ :other |
        0 to: (self size min: other size) - 1 do: [ :index | | mine its |
          mine := self at: index.
          its := other at: index.
          (mine == its or: [ (mine := mine asLowercase) == (its := its asLowercase) ])
            ifFalse: [ ^mine value - its value ] ].
        self size - other size ]

      % -> [ :values | | template result |
        "Replaces %1 to %9 and %(key) with values, %<yes|no>1 with a choice, and %% with %."
        template := self readStream.
        result := WriteStream on: String new.
        [ result nextPutAll: (template upTo: $%). template atEnd ]
          whileFalse: [ result nextPutAll: (self expand: template with: values) ].
        result contents ]
      expand:with: (private) -> [ :template :values | | yes no |
        (template peekFor: $%) ifTrue: [ ^'%' ].
        (template peekFor: $<)
          ifFalse: [ ^(self valueNamedBy: template in: values) displayString_ ].
        yes := template upTo: $|.
        no := template upTo: $>.
        (self valueNamedBy: template in: values) ifTrue: [ yes ] ifFalse: [ no ] ]
      valueNamedBy:in: (private) -> [ :template :values |
        values at_: ((template peekFor: $()
          ifTrue: [ template upTo: $) ]
          ifFalse: [ template next digitValue ]) ]

      bindWith: -> [ :first | self % { first } ]
      bindWith:with: -> [ :first :second | self % { first. second } ]
      bindWith:with:with: -> [ :first :second :third | self % { first. second. third } ]
      bindWith:with:with:with: -> [ :first :second :third :fourth |
        self % { first. second. third. fourth } ]
      bindWithArguments: -> [ :values | self % values ]

      substrings_ -> [ self substrings asOrderedCollection ]
      substrings_: -> [ :separators | (self substrings: separators asString) asOrderedCollection ]
      subStrings -> [ self substrings_ ]
      subStrings: -> [ :separators | self substrings_: separators ]
      lines_ -> [ self lines ]
      trimSeparators -> [ self trimBoth ]
      replaceString:withString: -> [ :old :new | self copyReplaceAll: old with: new ]
      match:ignoreCase: -> [ :text :ignoresCase |
        ignoresCase
          ifTrue: [ self match: text ]
          ifFalse: [ text matchRegex: self wildcardsAsRegex ] ]
      indexOf_:matchCase:startingAt: -> [ :pattern :caseMatters :start |
        self
          indexOfRegex: (caseMatters ifTrue: [ '' ] ifFalse: [ '(?i)' ]), pattern wildcardsAsRegex
          startingAt: start ]
      wildcardsAsRegex (private) -> [
        (self escapeRegex copyReplaceAll: '\*' with: '[\s\S]*') copyReplaceAll: '#' with: '[\s\S]' ]
      withShellEscapes -> [ self copyReplacingAllRegex: '[][ ''"`|^>=<;()*&$!#~{}?\\]' with: '\%0' ]
      valueAt_: -> [ :index | (self at_: index) value ]
      valueAt_:put: -> [ :index :code | self at_: index put: code asCharacter. code ]
      asString_ -> [ self asString ]
    }
    class { behavior
      lineDelimiter -> [ self lf ]
    }
  }

  { extend MethodSelector
    instance { behavior
      = -> [ :other | self == other ]
      , -> alias String ,
      isString_ -> [ false ]
    }
    class { behavior
      internCharacter: -> [ :character | character asSymbol ]
      name -> [ self name: #Symbol if: MethodSelector ]
    }
  }
}
