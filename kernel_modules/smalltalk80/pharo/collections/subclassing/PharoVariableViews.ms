"Pharo's instance variables as extensions of the library's collections see them. The variable x is
`_x`. Where the library keeps something else, this is a view that is made when it is read."
{ module 'PharoVariableViews'
  { use 'Standard' }
  { use 'PharoDictionaries' }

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

  "Pharo's Stack is a LinkedList, and Squeak's has one."
  { extend Stack instance { behavior
    _firstLink -> [ self asLinkedList firstLink ]
    _linkedList -> [ self ]
  } }

  "Internal. A copy of a Bag's counts that passes its changes on."
  BagContents (private) -> {
    class { refines Dictionary }
    instance { behavior
      { bag bag: } -> variable
      at_:put: -> [ :element :count |
        self bag removeKey: element ifAbsent: [ 0 ]; add: element withOccurrences: count.
        self at: element put: count ]
      removeKey:ifAbsent: -> [ :element :absentBlock |
        self bag removeKey: element ifAbsent: [ 0 ].
        super removeKey: element ifAbsent: absentBlock ]
      species -> [ Dictionary ]
      copy -> [ self asDictionary ]
    }
  }

  { extend Bag instance { behavior
    _contents -> [ (BagContents withAll: self valuesAndCounts) bag: self; yourself ]
  } }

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
