"The state of any object, counted from 1, and what variable subclasses need."
{ module 'ObjectsFromOne'
  { use 'Standard' }

  "What a variable subclass of a SequenceableCollection refines too. The subclass itself declares
  the state `{ basicSize basicSize: | basicAt: basicAt:put: }`, of whichever kind."
  VariableSequence -> {
    class { refines nil }
    instance { behavior
      size -> [ self basicSize ]
      at: -> [ :index | self basicAt: index ]
      at:put: -> [ :index :element | self basicAt: index put: element ]
    }
  }

  "What any other variable subclass refines too, with the same state."
  VariableObject -> {
    class { refines VariableSequence }
    instance { behavior
      at_: -> [ :index | self at: index - 1 ]
      at_:put: -> [ :index :element | self at: index - 1 put: element ]
    }
    class { behavior
      new: -> [ :size | self basicNew: size ]
    }
  }

  { extend Object
    instance { behavior
      instVarAt_: -> [ :index | self instVarAt: index - 1 ]
      basicSize -> [ 0 ]
      basicAt_: -> [ :index | self basicAt: index - 1 ]
      basicAt_:put: -> [ :index :element | self basicAt: index - 1 put: element ]
    }
  }

  { extend Array
    instance { behavior
      basicSize -> alias Array size
      basicAt: -> alias Array at:
      basicAt:put: -> alias Array at:put:
    }
  }

  { extend ByteArray
    instance { behavior
      basicSize -> alias ByteArray size
      basicAt: -> alias ByteArray at:
      basicAt:put: -> alias ByteArray at:put:
    }
  }

  { extend String
    instance { behavior
      basicSize -> alias String size
      basicAt: -> alias String at:
      basicAt:put: -> alias String at:put:
    }
  }
}
