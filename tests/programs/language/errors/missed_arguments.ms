"Each message that is not understood has an Array of its own, which the handler may change."
{ module 'MissedArguments'
  { use 'Standard' }

  Collector -> {
    class { refines Object }
    instance { behavior  doesNotUnderstand: -> [ :message | message arguments ] } }

  main -> { expression [ | both |
    both := #(1 2) collect: [ :each | Collector new take: 5 and: 6 ].
    (both at: 0) at: 1 put: 'changed'.
    (both collect: [ :each | each at: 1 ]) printNl.                  "=> #('changed' 6)"
    Collector new takeNothing isReadOnlyObject printNl.              "=> false"
    (Collector new takeNothing == Collector new takeNothing) printNl "=> false"
  ] value }
}
