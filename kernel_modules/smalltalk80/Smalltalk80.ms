"What converted code needs in every dialect."
{ module 'Smalltalk80'
  { use 'Standard' (public) }
  Runtime (private) -> { from 'Runtime' }

  "What stands in converted code for the things that only an image can do."
  ClosedWorld -> {
    class { refines nil }
    class { behavior
      unsupported: -> [ :text | Error signal: text ]
      unsupported:for: -> [ :text :subject | Error signal: text ]
      initialize:by: -> [ :className :block |
        "As when an image loads a package, a class that fails does not stop the others."
        block on: Error do: [ :error |
          Stderr << error location << ': warning: ' << className << ' is not fully initialized: '.
          Stderr << error description; nextPut: Character lf ] ]
      doIt: -> [ :block |
        "Runs top-level statements. The block's argument ends them early, as `^` did."
        block value: [ :result | ^result ] ]
    }
  }

  { extend Object instance { behavior
    initialize -> [ self ]
    instVarNamed_: -> [ :name | self instVarAt: (self class indexOfVariable: name) ]
    instVarAt_:put: -> [ :index :value |
      self instVarNamed: (self class allInstVarNames_ at: index - 1) put: value ]
    instVarNamed:put: -> [ :name :value |
      "The converter overrides it in each class of a program that sends it. A walk over a graph may
      put back into the library's objects what it found there."
      (self instVarNamed_: name) == value ifTrue: [ ^value ].
      ClosedWorld unsupported: 'the variable ', name, ' of a library class cannot be set' ]
  } }

  { extend Class instance { behavior
    allInstVarNames_ -> [ self allInstVarNames collect: [ :name | name asVariableName ] ]
    instVarNames_ -> [ self instVarNames collect: [ :name | name asVariableName ] ]
    indexOfVariable: -> [ :name |
      "Internal."
      self allInstVarNames_ indexOf: name asVariableName ifAbsent: [
        Error signal: self name, ' has no variable ', name ] ]
    definedSelectors -> [
      "Internal. The converter lists them for each class of a program that asks."
      ClosedWorld unsupported: 'the methods of ', self name, ' cannot be listed' ]
  } }

  { extend String instance { behavior
    withCarriageReturns -> [
      "What a string of several lines holds in Pharo and Squeak."
      self collect: [ :each | each value = 10 ifTrue: [ 13 asCharacter ] ifFalse: [ each ] ] ]
    asVariableName -> [
      "Internal. The variable x is the state _x."
      (self asString trimLeft: [ :each | each == $_ ]) asSymbol ]
    asWrittenSelector -> [ | end |
      "Internal. Without the mark that the converter puts at the end of the first keyword."
      end := 0.
      [ end < self size and: [ (self at: end) ~~ $: ] ] whileTrue: [ end := end + 1 ].
      (end > 1 and: [ (self at: end - 1) == $_ or: [ (self at: end - 1) == $! ] ])
        ifFalse: [ ^self ].
      (self copyFrom: 0 to: end - 2), (self copyFrom: end to: self size - 1) ]
  } }

  { extend Runtime class { behavior
    describe:notUnderstanding: -> [ :receiver :selector |
      (self classNameOf: receiver), ' does not understand #', selector asWrittenSelector ]
  } }
}
