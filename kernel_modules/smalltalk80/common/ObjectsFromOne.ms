"The state of any object, counted from 1."
{ module 'ObjectsFromOne'
  { use 'Standard' }

  { extend Object
    instance { behavior
      instVarAt_: -> [ :index | self instVarAt: index - 1 ]
    }
  }

  { extend ArrayedCollection
    instance { behavior
      basicSize -> [ self size ]
      basicAt_: -> [ :index | self at: index - 1 ]
      basicAt_:put: -> [ :index :element | self at: index - 1 put: element ]
    }
  }
}
