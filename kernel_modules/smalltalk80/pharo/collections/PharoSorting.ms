"Sorting with Pharo's treatment of ties. The library keeps their order whatever the block. Pharo
keeps it for a block written with `<=`, and reverses it for one written with `<`."
{ module 'PharoSorting'
  { use 'Standard' }

  { extend Collection instance { behavior
    sorted_: -> [ :sortBlock | self sorted: (self takingAtItsWord: sortBlock) ]
    takingAtItsWord: -> [ :sortBlock |
      "Internal. The library asks a block the other way round if no element precedes itself."
      sortBlock ifNil: [ ^[ :left :right | left <= right ] ].
      [ :left :right | left == right or: [ sortBlock value: left value: right ] ] ]
  } }

  { extend SequenceableCollection instance { behavior
    sort_: -> [ :sortBlock | self sort: (self takingAtItsWord: sortBlock) ]
    mergeSortFrom:to:by: -> [ :start :stop :sortBlock |
      self
        replaceFrom_: start
        to: stop
        with: ((self copyFrom_: start to: stop) asArray sort_: sortBlock) ]
  } }

  { extend SortedCollection instance { behavior
    sort_: -> [ :sortBlock | self sort: sortBlock ]
  } }
}
