"Pharo's queues between processes. With one process they need be no more than lists."
{ module 'PharoQueues'
  { use 'Standard' }

  "A first-in, first-out queue. `next` on an empty one is an error: no other process can fill it."
  SharedQueue -> {
    class { refines OrderedCollection }
    instance { behavior
      nextPut: -> [ :item | self addLast: item ]
      nextPutAll: -> [ :items | self addAll: items ]
      next -> [ self removeFirst ]
      nextOrNil -> [ self isEmpty ifFalse: [ self next ] ]
      nextOrNilSuchThat: -> [ :predicate |
        self removeAt: (self detectIndex: predicate ifNone: [ ^nil ]) ]
      findFirst_: -> [ :predicate | self nextOrNilSuchThat: predicate ]
      peek -> [ self isEmpty ifFalse: [ self first ] ]
      atEnd -> [ self isEmpty ]
      contents -> [ OrderedCollection withAll: self ]
      flush -> [ self removeAll ]
      flushAllSuchThat: -> [ :predicate | self removeAllSuchThat: predicate ]
    }
  }

  "A first-in, first-out queue that never waits."
  WaitfreeQueue -> {
    class { refines SharedQueue }
    instance { behavior
      nextIfNone: -> [ :noneBlock |
        self isEmpty ifTrue: [ noneBlock value ] ifFalse: [ self next ] ]
      flush: -> [ :block | [ self isEmpty ] whileFalse: [ block value: self next ]. self ]
    }
  }

  AtomicSharedQueue -> { class { refines WaitfreeQueue } }

  "A last-in, first-out queue."
  LIFOQueue -> {
    class { refines WaitfreeQueue }
    instance { behavior
      nextPut: -> [ :item | self addFirst: item ]
      push: -> [ :item | self nextPut: item ]
      pop -> [ self next ]
      fastPeek -> [ self peek ]
    }
  }
}
