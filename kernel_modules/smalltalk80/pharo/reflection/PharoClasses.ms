"What Pharo has on classes, beyond the library. All of it only reads."
{ module 'PharoClasses'
  { use 'Smalltalk80' }

  { extend Class instance { behavior
    isMeta -> [ false ]
    isClassSide -> [ self isMeta ]
    isInstanceSide -> [ self isMeta not ]
    isClassOrTrait -> [ self isMeta not ]
    isObsolete -> [ false ]
    isAnonymous -> [ false ]
    isAbstract -> [ false ]
    isDeprecated -> [ false ]
    isWeak -> [ false ]
    isVariable -> [
      (self includesBehavior: ArrayedCollection) or: [ self canUnderstand: #basicSize: ] ]
    isFixed -> [ self isVariable not ]
    isBytes -> [ (self includesBehavior: ByteArray) or: [ self includesBehavior: String ] ]
    isBits -> [ self isBytes ]
    isPointers -> [ self isBits not ]
    kindOfSubclass -> [
      self isBytes ifTrue: [ ^' variableByteSubclass: ' ].
      self isVariable ifTrue: [ ' variableSubclass: ' ] ifFalse: [ ' subclass: ' ] ]
    instanceSide -> [ self ]
    theNonMetaClass -> [ self instanceSide ]
    realClass -> [ self ]
    environment -> [ Smalltalk ]

    comment -> [ self definedComment ]
    classComment -> [ self comment ]
    hasComment -> [ self comment notEmpty ]
    category -> [ self instanceSide definedCategory asSymbol ]
    definedComment -> [ "Internal, like the next. The converter writes them where asked." '' ]
    definedCategory -> [ 'Kernel' ]
  } }

  "The hierarchy has single inheritance and ends at Object."
  { extend Class instance { behavior
    isScaffolding -> [
      "Internal. Whether it only adapts a class of the library to Pharo's subclasses."
      (self name endsWith: 'ForSubclasses') or: [ self name endsWith: 'WithInternals' ] ]
    superclass_ -> [ | above |
      above := self == Object ifFalse: [ self superclass ].
      [ above notNil and: [ above isScaffolding ] ] whileTrue: [ above := above superclass ].
      above ]
    allSuperclasses_ -> [
      self superclass_
        ifNil: [ OrderedCollection new ]
        ifNotNil: [ :it | it withAllSuperclasses_ ] ]
    withAllSuperclasses_ -> [ self allSuperclasses_ addFirst: self; yourself ]
    allSubclasses_ -> [
      self allSubclasses asOrderedCollection reject: [ :each | each isScaffolding ] ]
    withAllSubclasses_ -> [ self allSubclasses_ addFirst: self; yourself ]
    subclasses_ -> [ (self allSubclasses_ select: [ :each | each superclass_ == self ]) asArray ]
    hasSubclasses -> [ self subclasses_ notEmpty ]
    classDepth -> [ self withAllSuperclasses_ size ]

    subclassesDo: -> [ :block | self subclasses_ do: block. self ]
    allSubclassesDo: -> [ :block | self allSubclasses_ do: block. self ]
    withAllSubclassesDo: -> [ :block | self withAllSubclasses_ do: block. self ]
    allSuperclassesDo: -> [ :block | self allSuperclasses_ do: block. self ]
    withAllSuperclassesDo: -> [ :block | self withAllSuperclasses_ do: block. self ]
    selectSubclasses: -> [ :block | (self allSubclasses_ select: block) asSet ]
    selectSuperclasses: -> [ :block | (self allSuperclasses_ select: block) asSet ]
    whichSuperclassSatisfies: -> [ :block |
      self withAllSuperclasses_ detect: block ifNone: [ nil ] ]
    allSuperclassesIncluding: -> [ :last | (self allSuperclasses_ copyUpTo: last) copyWith: last ]
    commonSuperclassWith: -> [ :other |
      self whichSuperclassSatisfies: [ :each | other includesBehavior: each ] ]
  } }

  { extend Class instance { behavior
    instSize_ -> [ self allInstVarNames_ size ]
    instanceVariables -> [ self instVarNames_ ]
    hasInstVarNamed: -> [ :name | self allInstVarNames_ includes: name ]
    instVarIndexFor:ifAbsent: -> [ :name :absentBlock |
      self allInstVarNames_ indexOf_: name ifAbsent: absentBlock ]
    instVarIndexFor: -> [ :name | self instVarIndexFor: name ifAbsent: [ 0 ] ]
    whichClassDefinesInstVar: -> [ :name |
      self whichSuperclassSatisfies: [ :each | each instVarNames_ includes: name ] ]
    slotNames -> [ self instVarNames_ ]
    allSlotNames -> [ self allInstVarNames_ ]
    hasSlotNamed: -> [ :name | self hasInstVarNamed: name ]
    allSlots -> [ self allInstVarNames_ collect: [ :name | Slot named: name ] ]
    slots -> [ self instVarNames_ collect: [ :name | Slot named: name ] ]
    slotNamed: -> [ :name | self allSlots detect: [ :each | each name = name ] ]
  } }

  "An instance variable."
  Slot -> {
    class { refines Object }
    instance { behavior
      { name setName: (private) } -> variable
      read: -> [ :object | object instVarNamed_: self name ]
      write:to: -> [ :value :object | object instVarNamed: self name put: value ]
      isVirtual -> [ false ]
      = -> [ :other | self class == other class and: [ self name = other name ] ]
      hash -> [ self name hash ]
      printOn: -> [ :stream | stream print: self name. self ]
    }
    class { behavior
      named: -> [ :name | self new setName: name asSymbol; yourself ]
    }
  }
}
