"Classes as SOM shows them: under its names, with metaclasses and lists of methods."
{ module 'SomClasses'
  { use 'SimpleObjectMachine' }

  { extend Object instance { behavior
    class_ -> [ self class ]
  } }

  { extend Class instance { behavior
    class_ -> [ Metaclass of: self ]
    name_ -> [
      self == Float ifTrue: [ ^#Double ].
      self == UndefinedObject ifTrue: [ ^#Nil ].
      self == MethodSelector ifTrue: [ ^#Symbol ].
      self == Closure ifTrue: [ ^#Block ].
      self name asSymbol ]
    asString_ -> [ self name_ asString ]
    superclass_ -> [
      "SOM has none of the abstract classes between these and Object."
      self == Object ifTrue: [ ^nil ].
      ({ Integer. Float. String. Array } identityIncludes: self) ifTrue: [ ^Object ].
      self superclass ]
    fields -> [ self allInstVarNames_ ]
    selectors -> [
      self == Object ifTrue: [ Method protocolOfObject ] ifFalse: [ self definedSelectors ] ]
    hasMethod: -> [ :selector | self selectors includes: selector ]
    methods -> [ self selectors collect: [ :each | Method named: each in: self ] ]
  } }

  "What a class answers as its class. It can only be named and compared."
  Metaclass -> {
    class { refines Object }
    instance { behavior
      { soleInstance (private) soleInstance: (private) } -> variable
      name_ -> [ (self soleInstance name_, ' class') asSymbol ]
      asString_ -> [ self name_ asString ]
      superclass_ -> [
        self soleInstance superclass_ ifNil: [ Class ] ifNotNil: [ :above | above class_ ] ]
    }
    class { behavior
      { instances (private) instances: (private) } -> variable
      of: -> [ :class |
        (self instances ifNil: [ self instances: IdentityDictionary new ])
          at: class ifAbsentPut: [ self new soleInstance: class; yourself ] ]
    }
  }

  "A selector, and the class that defines it."
  Method -> {
    class { refines Object }
    instance { behavior
      { signature signature: (private) } -> variable
      { holder holder: (private) } -> variable
      asString_ -> [ self holder asString_, '>>', self signature ]
      invokeOn:with: -> [ :receiver :arguments |
        ClosedWorld unsupported: 'a method can only be run by sending its message' ]
    }
    class { behavior
      named:in: -> [ :selector :class | self new signature: selector; holder: class; yourself ]
      protocolOfObject -> [
        "Internal. The messages of SOM's Object that every object understands here."
        #(class = <> == ~= , hashcode isNil notNil ifNil: ifNotNil: ifNil:ifNotNil: ifNotNil:ifNil:
          asString print println value halt error: subclassResponsibility respondsTo: perform:
          perform:withArguments: doesNotUnderstand:arguments: instVarAt: instVarAt:put:
          instVarNamed:) ]
    }
  }
}
