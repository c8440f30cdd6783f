"What class objects understand."
{ module 'Classes'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  "A class object answers what its own class side defines, and otherwise what is defined here."
  Class -> {
    class { refines Object }
    instance { behavior
      name -> primitive
      printOn: -> [ :stream | stream nextPutAll: self name ]
      storeOn: -> [ :stream | self printOn: stream ]
      isBehavior -> [ true ]
      isClass -> [ true ]

      canUnderstand: -> primitive [ :selector |
        "Whether instances have a public method for the selector."
        false ]
      includesBehavior: -> primitive [ :class |
        "Whether the receiver is that class or inherits from it."
        false ]
      inheritsFrom: -> [ :class | self ~~ class and: [ self includesBehavior: class ] ]

      "Internal. An immediate superclass, or nil past the last."
      superclassAt: -> primitive
      superclass -> [ "The first class that the receiver refines, or nil." self superclassAt: 0 ]
      superclasses -> [
        "The classes that the receiver refines directly, in the order written."
        Class gather: [ :index | self superclassAt: index ] ]
      allSuperclasses -> [
        "Every ancestor once, the nearest first."
        self withAllSuperclasses allButFirst ]
      withAllSuperclasses -> [ | found next |
        found := OrderedCollection with: self.
        next := 0.
        [ next < found size ] whileTrue: [
          (found at: next) superclasses do: [ :each |
            (found includes: each) ifFalse: [ found add: each ] ].
          next := next + 1 ].
        found asArray ]
      subclasses -> [
        "The classes that refine the receiver directly."
        self allSubclasses select: [ :each | each superclasses includes: self ] ]
      allSubclasses -> [ Class allClasses select: [ :each | each inheritsFrom: self ] ]
      withAllSubclasses -> [ { self }, self allSubclasses ]

      "Internal. The access selector of a named state, or nil past the last."
      instVarNameAt: -> primitive [ :index | nil ]
      allInstVarNames -> [
        "The access selectors of the instances' named state, inherited state included."
        Class gather: [ :index | self instVarNameAt: index ] ]
      instVarNames -> [ | names |
        "The access selectors of the named state that the receiver does not inherit."
        names := self allInstVarNames asOrderedCollection.
        self allSuperclasses do: [ :ancestor |
          ancestor instVarNames do: [ :name | names remove: name ifAbsent: [ ] ] ].
        names asArray ]
      instSize -> [ self allInstVarNames size ]
    }
    class { behavior
      allClasses -> [
        "Every class of the program, the library's first."
        self gather: [ :index | Runtime classAt: index ] ]
      named: -> [ :name | self named: name ifAbsent: [ self error: 'no class is named ', name ] ]
      named:ifAbsent: -> [ :name :absentBlock |
        "Where modules share a class name, the program's own class wins over the library's."
        self allClasses reverseDo: [ :each |
          (Runtime nameOf: each) = name asString ifTrue: [ ^each ] ].
        absentBlock value ]

      gather: (private) -> [ :elementAt | | count elements |
        "An Array of what the block answers for 0, 1, 2... before its first nil."
        count := 0.
        [ (elementAt value: count) isNil ] whileFalse: [ count := count + 1 ].
        elements := Array new: count.
        0 to: count - 1 do: [ :index | elements at: index put: (elementAt value: index) ].
        elements ]
    }
  }
}
