"Lists that can be walked, and taken apart, from either end."
{ module 'PharoDoubleLinkedLists'
  { use 'Standard' }

  "A value between two neighbours in a DoubleLinkedList."
  DoubleLink -> {
    class { refines Object }
    instance { behavior
      { value element: (private) } -> variable
      { nextLink nextLink: } -> variable
      { previousLink previous: (private) } -> variable
      value: -> [ :element | self element: element; yourself ]
      nextLink_: -> [ :link | self nextLink: link; yourself ]
      previousLink: -> [ :link | self previous: link; yourself ]

      asDoubleLink -> [ self ]
      hasPredecessor -> [ self previousLink notNil ]
      hasSuccessor -> [ self nextLink notNil ]
      clearLinks -> [ self nextLink: nil; previousLink: nil; yourself ]
    }
    class { behavior
      value: -> [ :element | self new value: element; yourself ]
    }
  }

  { extend Object instance { behavior  asDoubleLink -> [ DoubleLink value: self ] } }

  "A chain of DoubleLinks. Adding and removing take constant time, and answer the link."
  DoubleLinkedList -> {
    class { refines Collection ExtensibleCollection }
    instance { behavior
      { _head _head: } -> variable
      { _tail _tail: } -> variable

      isEmpty -> [ self _head isNil ]
      firstLink -> [ self emptyCheck; _head ]
      lastLink -> [ self emptyCheck; _tail ]
      first -> [ self firstLink value ]
      last -> [ self lastLink value ]

      do: -> [ :block | self linksDo: [ :link | block value: link value ] ]
      reverseDo: -> [ :block | self reverseLinksDo: [ :link | block value: link value ] ]
      linksDo: -> [ :block | self from: self _head by: [ :link | link nextLink ] do: block ]
      reverseLinksDo: -> [ :block |
        self from: self _tail by: [ :link | link previousLink ] do: block ]
      from:by:do: (private) -> [ :start :step :block | | link |
        link := start.
        [ link isNil ] whileFalse: [ block value: link. link := step value: link ].
        self ]
      postCopy -> [ | elements |
        elements := self asArray.
        self removeAll; addAll: elements; yourself ]

      add: -> [ :element | self addLast: element ]
      addFirst: -> [ :element | self put: element between: nil and: self _head ]
      addLast: -> [ :element | self put: element between: self _tail and: nil ]
      add:afterLink: -> [ :element :link | self put: element between: link and: link nextLink ]
      add:beforeLink: -> [ :element :link | self put: element between: link previousLink and: link ]
      removeFirst -> [ self removeLink: self firstLink ]
      removeLast -> [ self removeLink: self lastLink ]
      removeLink: -> [ :link | self connect: link previousLink to: link nextLink. link clearLinks ]
      remove:ifAbsent: -> [ :element :absentBlock |
        self linksDo: [ :link | link value = element ifTrue: [ ^(self removeLink: link) value ] ].
        absentBlock value ]
      removeAll -> [ self connect: nil to: nil; yourself ]

      put:between:and: (private) -> [ :element :previous :next | | link |
        link := element asDoubleLink.
        self connect: previous to: link; connect: link to: next.
        link ]
      connect:to: (private) -> [ :previous :next |
        previous ifNil: [ self _head: next ] ifNotNil: [ previous nextLink: next ].
        next ifNil: [ self _tail: previous ] ifNotNil: [ next previousLink: previous ] ]
    }
  }
}
