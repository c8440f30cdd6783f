"In Pharo, `new` and `new:` send `initialize`."
{ module 'PharoCreation'
  { use 'Standard' }

  { extend Object
    instance { behavior
      initialize -> [ self ]
    }
    class { behavior
      new_ -> [ self new initialize ]
      new_: -> [ :size | (self new: size) initialize ]
    }
  }
}
