"Pharo's instance variables as extensions of the library's collections see them. The variable x is
`_x`. Where the library keeps something else, this is a view that is made when it is read."
{ module 'PharoVariableViews'
  { use 'Standard' }
  { use 'PharoHashedCollections' }

  "An OrderedCollection is its own `array`, and always fills it."
  { extend OrderedCollection instance { behavior
    _array -> [ self ]
    _array: -> [ :elements | | kept |
      kept := elements asArray.
      self removeAll.
      kept do: [ :each | self addNoSort: each ].
      elements ]
    _firstIndex -> [ 1 ]
    _firstIndex: -> [ :slot | self removeFirst: slot - 1. slot ]
    _lastIndex -> [ self size ]
    _lastIndex: -> [ :slot |
      [ self size < slot ] whileTrue: [ self addLast: nil ].
      self removeLast: self size - slot.
      slot ]
  } }

  { extend SortedCollection instance { behavior
    _sortBlock -> alias SortedCollection sortBlock
    _sortBlock: -> [ :block | self sortBlock: block. block ]
  } }

  "`array` has the entries in order, and then one free slot."
  { extend HashedCollection instance { behavior
    _tally -> [ self size ]
    _array -> [ (self asArray collect: [ :each | each asCollectionElement ]) copyWith: nil ]
    array -> [ self _array ]
    findElementOrNil: -> [ :key | self scanFor: key ]
    scanFor: -> [ :key | | wanted slot |
      wanted := self entryOfKey: key.
      slot := 1.
      self entriesDo: [ :stored :entry | entry = wanted ifTrue: [ ^slot ]. slot := slot + 1 ].
      slot ]
    atNewIndex:put: -> [ :slot :entry | self noCheckAdd: entry ]
    noCheckAdd: -> [ :entry | self add: entry enclosedElement. self ]
  } }

  { extend Dictionary instance { behavior
    _array -> [ (self keys collect: [ :key | self associationAt: key ]) copyWith: nil ]
  } }

  { extend OrderedDictionary instance { behavior
    _dictionary -> [ self ]
    _orderedKeys -> [ self keys ]
  } }

  { extend SmallDictionary instance { behavior
    _keys -> alias Dictionary keys
    _values -> alias Dictionary values
    _size -> alias Dictionary size
  } }

  { extend Bag instance { behavior  _contents -> alias Bag valuesAndCounts } }
  { extend Interval instance { behavior  _step -> alias Interval increment } }

  { extend Association instance { behavior
    _key -> alias Association key
    _key: -> [ :key | self assignKey: key. key ]
    _value -> alias Association value
    _value: -> [ :value | self assignValue: value. value ]
    assignKey: -> alias Association key:
    assignValue: -> alias Association value:
  } }
}
