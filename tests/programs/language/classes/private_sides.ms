"Both sides of a declaration share its private methods, and nothing else sees them."
{ module 'PrivateSides'
  { use 'Standard' }

  Ticket -> {
    class { refines Object }
    instance { behavior
      next -> [ self class issue ]
      stamp (private) -> [ #ticket ]
      stampOf: -> [ :other | other stamp ]
      performed -> [ self perform: #stamp ]
    }
    class { behavior
      issue (private) -> [ 1 ]
      stamped -> [ self new stamp ]
    }
  }
  Forgery -> {
    class { refines Ticket }
    instance { behavior  stamp (private) -> [ #forgery ]  own -> [ self stamp ] }
  }

  try -> { expression [ :action | action on: MessageNotUnderstood do: [ :e | e message selector ] ] }

  main -> { expression [
    { Ticket new next. Ticket stamped. Forgery stamped } printNl.  "=> #(1 #ticket #ticket)"
    Forgery new own printNl.                           "=> #forgery"
    (try value: [ Ticket issue ]) printNl.             "=> #issue"
    (try value: [ Ticket new performed ]) printNl.     "=> #stamp"
    (try value: [ Ticket new stampOf: 3 ]) printNl     "=> #stamp"
  ] value }
}
