"What GNU Smalltalk's strings and collections understand beyond Pharo's."
{ module 'GnuText'
  { use 'Standard' }

  { extend String instance { behavior
    % -> [ :values | | template result |
      "Replaces %1 to %9 and %(key) with values, %<yes|no>1 with a choice, and %% with %."
      template := self readStream.
      result := WriteStream on: String new.
      [ result nextPutAll: (template upTo: $%). template atEnd ]
        whileFalse: [ result nextPutAll: (self expand: template with: values) ].
      result contents ]
    expand:with: (private) -> [ :template :values | | yes no |
      (template peekFor: $%) ifTrue: [ ^'%' ].
      (template peekFor: $<) ifFalse: [ ^(self valueNamedBy: template in: values) displayString_ ].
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

    subStrings -> [ self substrings ]
    subStrings: -> [ :separators | self substrings: separators asString ]
    tokenize: -> [ :pattern | (self splitOn: pattern asRegex) asOrderedCollection ]
    trimSeparators -> [ self trimBoth ]
    replaceString:withString: -> [ :old :new | self copyReplaceAll: old with: new ]
    copyReplacingAllRegex:with: -> [ :pattern :new |
      self copyWithRegex: pattern matchesReplacedWith: new ]
    matchRegex: -> [ :pattern | self matchesRegex: pattern ]
    asUnicodeString -> [ self ]
  } }

  { extend Character
    instance { behavior
      asciiValue -> [ self value ]
    }
    class { behavior
      nl -> [ self lf ]
      nul -> [ self value: 0 ]
      bell -> [ self value: 7 ]
      esc -> [ self value: 27 ]
    }
  }

  { extend Collection instance { behavior
    conform: -> [ :predicate | self allSatisfy: predicate ]
    empty -> [ self removeAll ]
    join -> [ self isEmpty ifTrue: [ #() ] ifFalse: [ self fold: [ :all :each | all, each ] ] ]
    join_: -> [ :separator |
      "The receiver holds the pieces."
      self isEmpty ifTrue: [ #() ] ifFalse: [ self fold: [ :all :each | all, separator, each ] ] ]
  } }

  { extend SequenceableCollection instance { behavior
    startsWith: -> [ :prefix | self beginsWith: prefix ]
    copyFrom_: -> [ :start | self copyFrom: start - 1 to: self size - 1 ]
    indexOfLast_:ifAbsent: -> [ :target :absentBlock |
      (self lastIndexOf: target ifAbsent: [ ^absentBlock value ]) + 1 ]
    sortBy: -> [ :sortBlock | self sort: sortBlock ]
  } }
}
