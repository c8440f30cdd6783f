"What can be known of the methods of converted classes: their names, protocols and pragmas, and what
they send. The converter writes the tables, each only for a program that asks."
{ module 'PharoMethods'
  { use 'Smalltalk80' }

  { extend Class instance { behavior
    selectors -> [ self definedSelectors copy ]
    localSelectors -> [ self selectors ]
    selectorsDo: -> [ :block | self selectors do: block. self ]
    selectorsWithArgs: -> [ :count | self selectors select: [ :each | each numArgs = count ] ]
    includesSelector: -> [ :selector |
      "Of the library's methods, only the topmost with each selector can be found."
      self instanceSide isConverted ifTrue: [ ^self selectors includes: selector ].
      (self canUnderstand: selector) and: [
        self superclass_ ifNil: [ true ] ifNotNil: [ :it | (it canUnderstand: selector) not ] ] ]
    includesLocalSelector: -> [ :selector | self includesSelector: selector ]
    hasMethods -> [ self selectors notEmpty ]

    methods -> [ self selectors collect: [ :each | CompiledMethod named: each in: self ] ]
    localMethods -> [ self methods ]
    methodsDo: -> [ :block | self methods do: block. self ]
    selectorsAndMethodsDo: -> [ :block |
      self methodsDo: [ :each | block value: each selector value: each ] ]
    methodDict -> [ (self methods collect: [ :each | each selector -> each ]) asDictionary ]
    methodDictionary -> [ self methodDict ]
    >> -> [ :selector | self compiledMethodAt: selector ]
    compiledMethodAt: -> [ :selector |
      self compiledMethodAt: selector ifAbsent: [ KeyNotFound signalFor: selector in: self ] ]
    compiledMethodAt:ifAbsent: -> [ :selector :absentBlock |
      self compiledMethodAt: selector ifPresent: [ :method | method ] ifAbsent: absentBlock ]
    compiledMethodAt:ifPresent: -> [ :selector :block |
      self compiledMethodAt: selector ifPresent: block ifAbsent: [ nil ] ]
    compiledMethodAt:ifPresent:ifAbsent: -> [ :selector :block :absentBlock |
      (self includesSelector: selector)
        ifTrue: [ block cull: (CompiledMethod named: selector asSymbol in: self) ]
        ifFalse: [ absentBlock value ] ]

    "These pass over the library's classes, whose methods cannot be listed."
    allMethods -> [ self allSelectors collect: [ :each | self lookupSelector: each ] ]
    allSelectors -> [
      (self convertedAncestors flatCollect: [ :each | each selectors ]) asSet asArray ]
    whichClassIncludesSelector: -> [ :selector |
      self convertedAncestors detect: [ :each | each includesSelector: selector ] ifNone: [ nil ] ]
    lookupSelector: -> [ :selector |
      (self whichClassIncludesSelector: selector) ifNotNil: [ :class | class >> selector ] ]
    convertedAncestors (private) -> [
      self withAllSuperclasses_ select: [ :each | each instanceSide isConverted ] ]

    protocolNames -> [ self definedProtocols asSet asArray ]
    uncategorizedSelectors -> [
      self instanceSide isConverted
        ifTrue: [ self selectorsInProtocol: #'as yet unclassified' ]
        ifFalse: [ #() ] ]
    selectorsInProtocol: -> [ :protocol |
      (self methodsInProtocol: protocol) collect: [ :each | each selector ] ]
    methodsInProtocol: -> [ :protocol | self methods select: [ :each | each protocol = protocol ] ]
    protocolNameOfSelector: -> [ :selector | (self >> selector) protocol ]
    whichCategoryIncludesSelector: -> [ :selector | self protocolNameOfSelector: selector ]

    pragmas -> [
      self definedPragmas collect: [ :row |
        Pragma
          for: (CompiledMethod named: row first in: self)
          selector: row second
          arguments: row third ] ]
    pragmasDo: -> [ :block | self pragmas do: block. self ]

    "Internal. The tables, as the library's classes have them."
    isConverted -> [ false ]
    definedPragmas -> [ #() ]
    definedClassPragmas -> [ #() ]
    definedClassSelectors -> [ self cannotList ]
    definedMessages -> [ self cannotList ]
    definedClassMessages -> [ self cannotList ]
    definedProtocols -> [ self cannotList ]
    definedClassProtocols -> [ self cannotList ]
    cannotList (private) -> [
      ClosedWorld unsupported: 'the methods of ', self name, ' cannot be listed' ]
  } }

  "A method's description. It has no code."
  CompiledMethod -> {
    class { refines Object }
    instance { behavior
      { methodClass methodClass: (private) } -> variable
      { selector setSelector: (private) } -> variable
      origin -> [ self methodClass ]
      isCompiledMethod -> [ true ]
      numArgs -> [ self selector numArgs ]
      name -> [ self methodClass name, '>>', self selector printString ]
      printOn: -> [ :stream | stream nextPutAll: self name. self ]
      = -> [ :other |
        other isCompiledMethod
          and: [ self methodClass == other methodClass and: [ self selector == other selector ] ] ]
      hash -> [ self selector hash ]

      protocol -> [ self entryIn: self methodClass definedProtocols ]
      protocolName -> [ self protocol ]
      category -> [ self protocol ]
      messages -> [
        "A Set of Strings, which equal the selectors and keep no method alive."
        (self entryIn: self methodClass definedMessages) asSet ]
      sendsSelector: -> [ :selector | self messages includes: selector ]
      ast -> [ "There is no tree, but this answers `sentMessages` as one would." self ]
      sentMessages -> [ self messages ]
      entryIn: (private) -> [ :table |
        table at: (self methodClass definedSelectors identityIndexOf: self selector) ]

      pragmas -> [ self methodClass pragmas select: [ :each | each method = self ] ]
      pragmasDo: -> [ :block | self pragmas do: block. self ]
      pragmaAt: -> [ :selector |
        self pragmas detect: [ :each | each selector = selector ] ifNone: [ nil ] ]
      hasPragmaNamed: -> [ :selector | (self pragmaAt: selector) notNil ]
    }
    class { behavior
      named:in: -> [ :selector :class |
        self new methodClass: class; setSelector: selector; yourself ]
    }
  }

  "An annotation of a method, such as `<menu: 'File'>`."
  Pragma -> {
    class { refines Message }
    instance { behavior
      { method method: (private) } -> variable
      methodClass -> [ self method methodClass ]
      methodSelector -> [ self method selector ]
      keyword -> [ self selector ]
      key -> [ self selector ]
      message -> [ Message selector: self selector arguments: self arguments ]
      argumentAt: -> [ :index | self arguments at: index - 1 ]
      argumentNamed: -> [ :name |
        self argumentNamed: name ifNone: [ self error: 'No argument of this name' ] ]
      argumentNamed:ifNone: -> [ :name :noneBlock |
        self arguments
          at: (self selector keywords indexOf: name, ':' ifAbsent: [ ^noneBlock value ]) ]
      withArgumentsDo: -> [ :block | block valueWithArguments: self arguments ]
      = -> [ :other |
        self class == other class and: [
          self method = other method
            and: [ self selector = other selector and: [ self arguments = other arguments ] ] ] ]
      hash -> [ self selector hash ]
      printOn: -> [ :stream | stream nextPut: $<. super printOn: stream. stream nextPut: $>. self ]
    }
    class { behavior
      for:selector:arguments: -> [ :method :selector :arguments |
        (self selector: selector arguments: arguments) method: method; yourself ]
      all -> [
        Class allClasses flatCollect: [ :each |
          each definedClassPragmas isEmpty
            ifTrue: [ each pragmas ]
            ifFalse: [ each pragmas, each classSide pragmas ] ] ]
      allNamed: -> [ :selector | self named: selector among: self all ]
      allNamed:in: -> [ :selector :class | self named: selector among: class pragmas ]
      allNamed:in:sortedUsing: -> [ :selector :class :sortBlock |
        (self allNamed: selector in: class) sorted: sortBlock ]
      allNamed:in:sortedByArgument: -> [ :selector :class :index |
        self allNamed: selector in: class sortedUsing: (self byArgument: index) ]
      allNamed:from:to: -> [ :selector :lowest :highest |
        ((lowest withAllSuperclasses_ copyUpTo: highest) copyWith: highest)
          flatCollect: [ :class | self allNamed: selector in: class ] ]
      allNamed:from:to:sortedUsing: -> [ :selector :lowest :highest :sortBlock |
        (self allNamed: selector from: lowest to: highest) sorted: sortBlock ]
      allNamed:from:to:sortedByArgument: -> [ :selector :lowest :highest :index |
        self allNamed: selector from: lowest to: highest sortedUsing: (self byArgument: index) ]

      named:among: (private) -> [ :selector :pragmas |
        pragmas select: [ :each | each selector = selector ] ]
      byArgument: (private) -> [ :index |
        [ :a :b | (a argumentAt: index) <= (b argumentAt: index) ] ]
    }
  }
}
