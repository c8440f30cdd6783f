"The state of any object, and the errors about indices, counted from 1."
{ module 'ObjectsFromOne'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  { extend Object instance { behavior
    instVarAt_: -> [ :index | self instVarAt: index - 1 ]
  } }

  { extend ArrayedCollection instance { behavior
    basicSize -> [ self size ]
    basicAt_: -> [ :index | self at: index - 1 ]
    basicAt_:put: -> [ :index :element | self at: index - 1 put: element ]
  } }

  { extend SubscriptOutOfBounds class { behavior
    signalFor: -> [ :index |
      "The program may have modules of both kinds, so the text says how it counts."
      self
        signalFor_: ((Runtime classOf: index) == Integer ifTrue: [ index + 1 ] ifFalse: [ index ]) ]
    signalFor_: -> [ :index |
      self new
        subscript: index;
        signal: (Runtime describe: index), ' is not a valid index, counting from 1' ]
  } }

  { extend NotFound class { behavior
    signalFor_: -> alias NotFound signalFor:
  } }
}
