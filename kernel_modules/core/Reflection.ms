"Walking over the state of objects of any class."
{ module 'Reflection'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  "Internal. Reads the state of one object."
  Mirror -> {
    class { refines Object }
    instance { behavior
      { subject (private) subject: (private) } -> variable

      indexOfState: -> [ :name | | index |
        index := self stateNames indexOf: name asString.
        index < 0 ifTrue: [ self error: (Runtime kindOf: self subject), ' has no state ', name ].
        index ]
      storeSubjectOn: -> [ :stream |
        stream nextPut: $(.
        self storeCreationOn: stream.
        self stateNames withIndexDo: [ :name :index |
          stream space; nextPutAll: name; nextPutAll: ': '.
          (self subject instVarAt: index) storeOn: stream.
          stream nextPut: $; ].
        self isIndexed ifTrue: [ self storeElementsOn: stream ].
        stream nextPutAll: ' yourself)' ]

      stateNames (private) -> [ (Runtime classOf: self subject) allInstVarNames ]
      isIndexed (private) -> [
        "Copying no elements succeeds only between objects that have indexed state."
        (Runtime does: self subject understand: #size)
          and: [ Runtime does: self subject understand: #at:put: ]
          and: [ Runtime copy: 0 from: self subject at: 0 to: self subject at: 0 ] ]
      storeCreationOn: (private) -> [ :stream | | name |
        name := Runtime classNameOf: self subject.
        self isIndexed
          ifTrue: [ stream << '(' << name << ' basicNew: ' << self subject size printString << ')' ]
          ifFalse: [ stream << name << ' basicNew' ] ]
      storeElementsOn: (private) -> [ :stream |
        0 to: self subject size - 1 do: [ :index |
          stream nextPutAll: ' at: '; print: index; nextPutAll: ' put: '.
          (self subject at: index) storeOn: stream.
          stream nextPut: $; ] ]
    }
    class { behavior
      on: -> [ :object | self new subject: object; yourself ]
    }
  }

  "Internal. Copies a graph of objects, without recursion, so that its depth does not matter."
  DeepCopier -> {
    class { refines Object }
    instance { behavior
      { copyByOriginal (private) copyByOriginal: (private) } -> variable
      { copies (private) copies: (private) } -> variable

      copyGraph: -> [ :root | | copy next |
        self copyByOriginal: IdentityDictionary new; copies: OrderedCollection new.
        copy := self copyOf: root.
        next := 0.
        [ next < self copies size ] whileTrue: [
          Runtime replaceContentsOf: (self copies at: next) using: [ :each | self copyOf: each ].
          next := next + 1 ].
        self rehashCopies.
        copy ]

      copyOf: (private) -> [ :object |
        (Runtime does: object understand: #shallowCopy) ifFalse: [ ^object ].
        (Runtime does: object understand: #identityHash) ifFalse: [ ^self newCopyOf: object ].
        self copyByOriginal at: object ifAbsentPut: [ self newCopyOf: object ] ]
      newCopyOf: (private) -> [ :object | | copy |
        "An object that is its own shallow copy is shared, and what it holds is left alone."
        copy := object shallowCopy.
        ((Runtime does: copy understand: #==) and: [ copy == object ])
          ifFalse: [ self copies add: copy ].
        copy ]
      rehashCopies (private) -> [
        "A copied key has another identity, and so perhaps another hash."
        self copies reverseDo: [ :copy |
          (Runtime does: copy understand: #rehash) ifTrue: [ copy rehash ] ] ]
    }
  }
}
