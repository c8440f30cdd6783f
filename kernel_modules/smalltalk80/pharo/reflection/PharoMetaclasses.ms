"In the library the class of a class is Class. In Pharo each has a class of its own."
{ module 'PharoMetaclasses'
  { use 'Smalltalk80' }

  metaclasses (private) -> { expression IdentityDictionary new }

  { extend ClassableObject instance { behavior  class_ -> [ self class ] } }

  { extend Class instance { behavior
    class_ -> [ Metaclass of: self ]
    classSide -> [ Metaclass of: self ]
    theMetaClass -> [ self classSide ]
  } }

  "Describes the class side of one class, and is made when something first asks for it."
  Metaclass -> {
    class { refines Class }
    instance { behavior
      { soleInstance soleInstance: (private) } -> variable
      instanceSide -> [ self soleInstance ]
      classSide -> [ self ]
      class_ -> [ Metaclass ]
      isMeta -> [ true ]
      isClass -> [ false ]
      name -> [ self soleInstance name, ' class' ]
      shallowCopy -> [ self ]

      superclass -> [
        self soleInstance superclass_ ifNil: [ Class ] ifNotNil: [ :above | above classSide ] ]
      allSubclasses -> [ self soleInstance allSubclasses_ collect: [ :each | each classSide ] ]
      includesBehavior: -> [ :class | self withAllSuperclasses_ identityIncludes: class ]
      canUnderstand: -> [ :selector | self soleInstance respondsTo: selector ]

      definedSelectors -> [ self soleInstance definedClassSelectors ]
      definedMessages -> [ self soleInstance definedClassMessages ]
      definedPragmas -> [ self soleInstance definedClassPragmas ]
      definedProtocols -> [ self soleInstance definedClassProtocols ]
    }
    class { behavior
      of: -> [ :class |
        metaclasses at: class ifAbsentPut: [ self new soleInstance: class; yourself ] ]
    }
  }
}
