"Each failed check of the language signals its own kind of Error, at the user's line."
{ module 'ErrorKinds'
  { use 'Standard' }

  Faulty -> {
    class { refines Object }
    instance { behavior  missing -> abstract  banned -> undefined  leaver -> [ [ ^1 ] ] }
  }
  OnlyOld -> {
    class { refines CreatableObject }
    instance { behavior  doesNotUnderstand: -> [ :message | message selector ] }
  }

  try -> { expression [ :action | (action on: Error do: [ :e | e class ]) printNl ] }

  main -> { expression [
    try value: [ Faulty new missing ].                 "=> SubclassResponsibility"
    try value: [ Faulty new banned ].                  "=> ShouldNotImplement"
    try value: [ #(1) at: 1 ].                         "=> SubscriptOutOfBounds"
    try value: [ 'a' at: 0 put: $b ].                  "=> ModificationForbidden"
    try value: [ 1 \\ 0 ].                             "=> ZeroDivide"
    try value: [ Faulty new leaver value ].            "=> BlockCannotReturn"
    try value: [ nil error: 'plain' ].                 "=> Error"
    try value: [ 3 whileTrue: [ ] ].                   "=> MessageNotUnderstood"
    try value: [ [ 3 ] whileTrue: [ ] ].               "=> MessageNotUnderstood"
    try value: [ OnlyOld new printNl ].                "=> #printNl"
    ([ #() first ] on: Error do: [ :e | e location endsWith: 'kinds.ms:27' ]) printNl  "=> true"
  ] value }
}
