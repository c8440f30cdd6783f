"A class may refine one whose instances are built in. The primitives then refuse its own."
{ module 'BuiltInHeirs'
  { use 'Standard' }

  Whole -> { class { refines Integer } }
  Yes -> { class { refines True } }
  Nothing -> { class { refines UndefinedObject } }
  Action -> { class { refines Closure } }
  Meta -> { class { refines Class } }
  Name -> { class { refines MethodSelector } }
  Word -> { class { refines String } instance { behavior  { weight weight: } -> variable } }

  try -> { expression [ :action | (action on: Error do: [ :e | #refused ]) printNl ] }

  main -> { expression [
    try value: [ Whole basicNew bitAnd: 1 ].           "=> #refused"
    try value: [ Action basicNew value ].              "=> #refused"
    try value: [ Action basicNew numArgs ].            "=> #refused"
    try value: [ Meta basicNew name ].                 "=> #refused"
    try value: [ 3 perform: Name basicNew ].           "=> #refused"
    try value: [ Yes basicNew ifTrue: [ 1 ] ifFalse: [ 2 ] ].  "=> 1"
    try value: [ Nothing basicNew ifNil: [ 1 ] ifNotNil: [ 2 ] ].  "=> 1"
    try value: [ { Nothing basicNew isNil. Nothing basicNew == nil } ].  "=> #(true false)"
    try value: [ ((Word new: 1) weight: 0.5; at: 0 put: $a; copy) weight ]  "=> 0.5"
  ] value }
}
