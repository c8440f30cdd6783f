"Returns and handlers that cross each other's frames."
{ module 'Unwinding'
  { use 'Standard' }

  Walker -> {
    class { refines Object }
    instance { behavior
      overruled -> [ [ ^1 ] ensure: [ ^2 ] ]
      fromHandler -> [ [ 1 / 0 ] on: ZeroDivide do: [ :e | ^#handled ]. #fell ]
      curtailed -> [ | n | n := 0. [ [ n := 1. 1 / 0 ] ifCurtailed: [ n := n + 10 ] ] on: Error do: [ ]. n ]
      floatOut -> [ #(1 2) do: [ :each | [ ^each * 1e300 ] ensure: [ ] ]. 0.0 ]
      "The block's home has returned, though another activation of the method stands in its place."
      stale: -> [ :block | block ifNil: [ [ ^#first ] ] ifNotNil: [ block value. #second ] ]
    }
  }

  main -> { expression [ | w |
    w := Walker new.
    { w overruled. w fromHandler. w curtailed. w floatOut = 1e300 } printNl.
                                                       "=> #(2 #handled 11 true)"
    ([ w stale: (w stale: nil) ] on: BlockCannotReturn do: [ :e | #dead ]) printNl.  "=> #dead"
    ([ w fromHandler. 1 / 0 ] on: ZeroDivide do: [ :e | #outer ]) printNl.  "=> #outer"
    ([ [ 1 / 0 ] on: ZeroDivide do: [ :e | 2 / 0 ] ] on: ZeroDivide do: [ :e | #outer ]) printNl
                                                       "=> #outer"
  ] value }
}
