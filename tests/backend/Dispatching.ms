"Sends to classes on which a plain search through the superclasses would go wrong. The selectors
are made at run time, so that they stay dynamic at every level."
{ module 'Dispatching'
  { use 'Standard' }

  Root -> {
    class { refines Object }
    instance { behavior
      doesNotUnderstand: -> [ :message | 'no ', message selector ]
    }
  }
  Base -> {
    class { refines Root }
    instance { behavior
      old -> [ 'Base old' ]
      open -> abstract
      secret (private) -> [ 'Base secret' ]
      tell: -> [ :other | other secret ]
    }
    class { behavior
      old -> [ 'Base class old' ]
    }
  }
  Other -> {
    class { refines Root }
    instance { behavior
      old -> [ 'Other old' ]
      open -> [ 'Other open' ]
      secret -> [ 'Other secret' ]
    }
    class { behavior
      name -> [ 'Another' ]
    }
  }
  Renamer -> {
    class { refines Base }
    instance { behavior
      fresh -> alias Base old
    }
    class { behavior
      fresh -> alias Base old
    }
  }
  Heir -> { class { refines Renamer } }
  Both -> {
    class { refines Base Other }
    instance { behavior
      fresh -> alias Base old
    }
  }
  Mended -> { class { refines Renamer Other } }

  main -> { expression [ | classes |
    classes := { Base. Renamer. Heir. Heir. Both. Mended }.
    classes do: [ :class | | object |
      object := class new.
      Transcript showCr: ({
        class name.
        object old.
        object fresh.
        [ object open ] on: SubclassResponsibility do: [ 'abstract' ].
        object secret.
        Base new tell: object.
        object perform: 'old' asSymbol.
        object respondsTo: 'old' asSymbol.
        object respondsTo: #secret.
        [ class old ] on: MessageNotUnderstood do: [ 'none' ].
        class respondsTo: #fresh } joinUsing: ', ') ].
    (Base new tell: Other new) displayNl
  ] value }
}
