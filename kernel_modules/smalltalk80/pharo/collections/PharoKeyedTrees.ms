"Dictionaries within dictionaries."
{ module 'PharoKeyedTrees'
  { use 'Standard' }

  "A Dictionary whose values may be KeyedTrees. A path is a sequence of keys that leads down them."
  KeyedTree -> {
    class { refines Dictionary }
    instance { behavior
      atPath: -> [ :path | self atPath: path ifAbsent: [ self errorKeyNotFound: path ] ]
      atPath:ifAbsent: -> [ :path :absentBlock |
        path inject: self into: [ :tree :key | tree at_: key ifAbsent: [ ^absentBlock value ] ] ]
      atPath:put: -> [ :path :value |
        path isEmpty
          ifTrue: [ self ]
          ifFalse: [ (self holderFor: path) at_: path last put: value ] ]
      atPath:ifAbsentPut: -> [ :path :block |
        self atPath: path ifAbsent: [ self atPath: path put: block value ] ]
      holderFor: (private) -> [ :path |
        path allButLast inject: self into: [ :tree :key |
          tree at: key ifAbsentPut: [ self copyEmpty ] ] ]
      removePath: -> [ :path | self removePath: path ifAbsent: [ self errorKeyNotFound: path ] ]
      removePath:ifAbsent: -> [ :path :absentBlock |
        path isEmpty ifTrue: [ ^self ].
        (self atPath: path allButLast ifAbsent: [ ^absentBlock value ])
          removeKey: path last ifAbsent: absentBlock ]

      subtrees -> [ self values select: [ :each | self isTree: each ] ]
      allKeys -> [
        self subtrees inject: self keys asOrderedCollection into: [ :keys :tree |
          keys addAll: tree allKeys; yourself ] ]
      merge: -> [ :other |
        other keysAndValuesDo: [ :key :value |
          (self isTree: value)
            ifTrue: [ (self treeAt: key) merge: value ]
            ifFalse: [ self at: key put: value ] ].
        self ]
      treeAt: (private) -> [ :key |
        (self isTree: (self at: key ifAbsent: [ nil ]))
          ifFalse: [ self at: key put: self copyEmpty ].
        self at: key ]
      isTree: (private) -> [ :value | value isKindOf: KeyedTree ]
      postCopy -> [
        super postCopy keysAndValuesDo: [ :key :value |
          (self isTree: value) ifTrue: [ self at: key put: value copy ] ] ]

      formattedText -> [ String streamContents: [ :out | self writeOn: out indentedBy: '' ] ]
      writeOn:indentedBy: (private) -> [ :stream :margin |
        self keysSortedSafely do: [ :key | | value |
          stream nextPutAll: margin; print: key.
          (self isTree: (value := self at: key))
            ifTrue: [
              stream cr_. value writeOn: stream indentedBy: margin, (String with: Character tab) ]
            ifFalse: [ stream nextPutAll: ' : '; print: value; cr_ ] ] ]
    }
  }
}
