"What Pharo has on classes, beyond the library. All of it only reads."
{ module 'PharoClasses'
  { use 'Smalltalk80' }

  { extend Class instance { behavior
    isMeta -> [ false ]
    isClassSide -> [ false ]
    isInstanceSide -> [ true ]
    isObsolete -> [ false ]
    isAnonymous -> [ false ]
    isVariable -> [
      (self includesBehavior: ArrayedCollection) or: [ self canUnderstand: #basicSize: ] ]
    isFixed -> [ self isVariable not ]
    isBytes -> [ (self includesBehavior: ByteArray) or: [ self includesBehavior: String ] ]
    isPointers -> [ self isBytes not ]
    isAbstract -> [ false ]
    instanceSide -> [ self ]
    theNonMetaClass -> [ self ]
    environment -> [ Smalltalk ]
    hasSubclasses -> [ self subclasses notEmpty ]
    subclassesDo: -> [ :block | self subclasses do: block. self ]
    allSubclassesDo: -> [ :block | self allSubclasses do: block. self ]
    withAllSubclassesDo: -> [ :block | self withAllSubclasses do: block. self ]
    allSuperclassesDo: -> [ :block | self allSuperclasses do: block. self ]
    withAllSuperclassesDo: -> [ :block | self withAllSuperclasses do: block. self ]

    hasInstVarNamed: -> [ :name | self allInstVarNames_ includes: name ]
    instVarIndexFor:ifAbsent: -> [ :name :absentBlock |
      self allInstVarNames_ indexOf_: name ifAbsent: absentBlock ]
    instVarIndexFor: -> [ :name | self instVarIndexFor: name ifAbsent: [ 0 ] ]

    "Only the methods of converted classes can be listed, and only those of their instances."
    selectors -> [ self definedSelectors copy ]
    selectorsDo: -> [ :block | self selectors do: block. self ]
    includesSelector: -> [ :selector | self selectors includes: selector ]
    methods -> [
      self selectors withIndexCollect: [ :selector :index |
        CompiledMethod new methodClass: self; setSelector: selector; index: index; yourself ] ]
    definedMessages -> [
      "Internal. What each method sends. The converter lists it for a program that asks."
      ClosedWorld unsupported: 'the messages that ', self name, ' sends cannot be listed' ]
  } }

  "What can be known of a method: its name, and what it sends."
  CompiledMethod (private) -> {
    class { refines Object }
    instance { behavior
      { methodClass methodClass: } -> variable
      { selector setSelector: } -> variable
      { index index: } -> variable

      isCompiledMethod -> [ true ]
      numArgs -> [ self selector numArgs ]
      name -> [ self methodClass name, '>>', self selector printString ]
      printOn: -> [ :stream | stream nextPutAll: self name. self ]
      messages -> [
        "A Set of Strings, which equal the selectors."
        (self methodClass definedMessages at: self index) asSet ]
      sendsSelector: -> [ :selector | self messages includes: selector ]
      ast -> [ "There is no tree, but this answers `sentMessages` as one would." self ]
      sentMessages -> [ self messages ]
    }
  }
}
