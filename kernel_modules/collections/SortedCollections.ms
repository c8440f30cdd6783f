"Collections that keep themselves in order."
{ module 'SortedCollections'
  { use 'Standard' }

  "Internal. An order given by a sort block, or by `<=` while there is none."
  SortOrder (private) -> {
    class { refines nil }
    instance { behavior
      { order (private) order: (private) } -> variable
      "Restores the order after elements have changed."
      reSort -> abstract

      sortBlock -> [
        "The block that tells whether its first argument may precede its second, or nil for `<=`."
        self order ]
      sortBlock: -> [ :block | self order: block; reSort; yourself ]
      sorts:before: -> [ :left :right |
        "Internal."
        self order ifNil: [ left <= right ] ifNotNil: [ :block | block value: left value: right ] ]
    }
    class { behavior
      sortBlock: -> [ :block | self new sortBlock: block; yourself ]
      sortUsing: -> [ :block | self sortBlock: block ]
      withAll:sortBlock: -> [ :elements :block |
        (self sortBlock: block) addAll: elements; yourself ]
    }
  }

  "A sequence in the order of its sort block. Elements that tie stay in the order of adding.
  Results that need not be in order, such as those of `collect:`, are OrderedCollections."
  SortedCollection -> {
    class { refines OrderedCollection SortOrder }
    instance { behavior
      at:put: -> undefined
      addFirst: -> undefined
      addLast: -> undefined
      add:beforeIndex: -> undefined
      replaceFrom:to:with:startingAt: -> undefined

      add: -> [ :element | super add: element beforeIndex: (self indexForInserting: element) ]
      addAll: -> [ :elements |
        elements size * 3 < self size ifTrue: [ ^super addAll: elements ].
        elements do: [ :each | super addLast: each ].
        self reSort.
        elements ]
      reSort -> [ | sorted |
        sorted := self asArray mergeSortedBy: [ :left :right | self sorts: left before: right ].
        super replaceFrom: 0 to: sorted size - 1 with: sorted startingAt: 0 ]
      sort -> [ self reSort ]
      sort: -> [ :block | self sortBlock: block ]
      indexForInserting: (private) -> [ :element | | allowsTies |
        self isEmpty ifTrue: [ ^0 ].
        allowsTies := self sorts: element before: element.
        self partitionIndex: [ :each |
          allowsTies
            ifTrue: [ self sorts: each before: element ]
            ifFalse: [ (self sorts: element before: each) not ] ] ]

      resultSpecies -> [ OrderedCollection ]
      copyEmpty -> [ self species sortBlock: self sortBlock ]
      copyFrom:to: -> [ :start :stop |
        self copyEmpty addAll: (super copyFrom: start to: stop); yourself ]
    }
    class { behavior
      withAll: -> [ :elements | self new addAll: elements; yourself ]
      ofSize: -> undefined
    }
  }

  "A priority queue. `first` is the element that sorts first; `add:` and `removeFirst` take
  logarithmic time. The other elements are enumerated in no particular order."
  Heap -> {
    class { refines Collection ExtensibleCollection SortOrder }
    instance { behavior
      "A binary tree in the first `tally` slots: the children of i are at 2i + 1 and 2i + 2."
      { tree (private) tree: (private) } -> variable
      { tally (private) tally: (private) } -> variable

      size -> [ self tally ]
      first -> [ self emptyCheck; nodeAt: 0 ]
      top -> [ self first ]
      nodeAt: (private) -> [ :index | self tree at: index ]
      do: -> [ :block |
        0 to: self tally - 1 do: [ :index |
          index < self tally ifFalse: [ ^self ].
          block value: (self nodeAt: index) ].
        self ]
      resultSpecies -> [ OrderedCollection ]
      copyEmpty -> [ self species sortBlock: self sortBlock ]
      postCopy -> [ self tree: self tree copy. self ]
      = -> [ :other | self species == other species and: [ self asBag = other asBag ] ]
      hash -> [ self asBag hash ]

      add: -> [ :element |
        self tally = self tree size ifTrue: [ self grow ].
        self tally: self tally + 1; raise: element from: self tally - 1.
        element ]
      removeFirst -> [ self emptyCheck; removeAt: 0 ]
      removeFirstOrNil -> [ self isEmpty ifFalse: [ self removeFirst ] ]
      remove:ifAbsent: -> [ :element :absentBlock |
        self withIndexDo: [ :each :index | element = each ifTrue: [ ^self removeAt: index ] ].
        absentBlock value ]
      removeAll -> [ self clearWithCapacity: 4 ]
      reSort -> [
        1 to: self tally - 1 do: [ :index | self raise: (self nodeAt: index) from: index ].
        self ]

      clearWithCapacity: (private) -> [ :capacity |
        self tree: (Array new: capacity); tally: 0; yourself ]
      grow (private) -> [ | larger |
        larger := Array new: self tally * 2 + 4.
        self tree bulkCopy: self tally from: 0 into: larger at: 0.
        self tree: larger ]
      removeAt: (private) -> [ :index | | removed last |
        removed := self nodeAt: index.
        last := self nodeAt: (self tally: self tally - 1).
        self tree at: self tally put: nil.
        index < self tally ifTrue: [ self raise: last from: (self sinkHoleAt: index) ].
        removed ]
      sinkHoleAt: (private) -> [ :index | | tree hole child |
        "Moves a hole down to a leaf, whose index it answers. The element that fills it seldom
        rises far, so this takes about half the comparisons of sinking that element."
        tree := self tree.
        hole := index.
        [ (child := hole + hole + 1) < self tally ] whileTrue: [
          (child + 1 < self tally
              and: [ self sorts: (tree at: child + 1) before: (tree at: child) ])
            ifTrue: [ child := child + 1 ].
          tree at: hole put: (tree at: child).
          hole := child ].
        hole ]
      raise:from: (private) -> [ :element :index | | tree hole parent |
        tree := self tree.
        hole := index.
        [ hole > 0 and: [
            parent := tree at: (hole - 1 bitShift: -1).
            (self sorts: parent before: element) not ] ]
          whileTrue: [ tree at: hole put: parent. hole := hole - 1 bitShift: -1 ].
        tree at: hole put: element ]
    }
    class { behavior
      basicNew -> [ super basicNew clearWithCapacity: 0 ]
      new -> [ self new: 4 ]
      new: -> [ :capacity | super basicNew clearWithCapacity: capacity ]
    }
  }
}
