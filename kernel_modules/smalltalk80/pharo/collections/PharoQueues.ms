"Pharo's lock-free queues. With one process they need be no more than lists."
{ module 'PharoQueues'
  { use 'Standard' }

  "A first-in, first-out queue."
  WaitfreeQueue -> {
    class { refines Object }
    instance { behavior
      { stored (private) stored: (private) } -> variable
      items -> [
        "Internal. The next comes first."
        self stored ifNil: [ self stored: OrderedCollection new ] ]

      size -> [ self items size ]
      isEmpty -> [ self items isEmpty ]
      nextPut: -> [ :item | self items addLast: item ]
      peek -> [ self items at: 0 ifAbsent: [ nil ] ]
      nextIfNone: -> [ :noneBlock |
        self isEmpty ifTrue: [ noneBlock value ] ifFalse: [ self items removeFirst ] ]
      nextOrNil -> [ self nextIfNone: [ nil ] ]
      nextOrNilSuchThat: -> [ :predicate |
        self items removeAt: (self items detectIndex: predicate ifNone: [ ^nil ]) ]
      flush: -> [ :block | [ self isEmpty ] whileFalse: [ block value: self nextOrNil ]. self ]
      flush -> [ self items removeAll. self ]
      removeAll -> [ self flush ]
      flushAllSuchThat: -> [ :predicate | self items removeAllSuchThat: predicate. self ]
    }
  }

  "A WaitfreeQueue with `next`, which cannot wait: no other process can fill it."
  AtomicSharedQueue -> {
    class { refines WaitfreeQueue }
    instance { behavior  next -> [ self items removeFirst ] }
  }

  "A last-in, first-out queue."
  LIFOQueue -> {
    class { refines AtomicSharedQueue }
    instance { behavior
      nextPut: -> [ :item | self items addFirst: item ]
      push: -> [ :item | self nextPut: item ]
      pop -> [ self next ]
      fastPeek -> [ self peek ]
    }
  }
}
