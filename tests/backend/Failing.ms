"Fails in the way that its argument names. The tests know the numbers of these lines."
{ module 'Failing'
  { use 'Standard' }

  Account -> {
    class { refines Object }
    instance { behavior
      withdraw: -> [ :amount | | fee |
        fee := amount // 10.
        amount > 2 ifTrue: [
          1 to: 2 do: [ :each |
            self refuse ] ].
        amount + fee ]
      refuse (private) -> [ self error: 'too much' ]
      withdrawAll: -> [ :amounts |
        amounts do: [ :each |
          self withdraw: each ] ]

      firstIn: -> [ :amounts |
        [ amounts do: [ :each | ^each ] ] ensure: [ 0 ].
        nil ]
      afterReturns -> [
        self firstIn: #(1 2).
        [ self withdraw: 5 ] on: Error do: [ :error | error return ].
        Account \\ 0 ]

      ping: -> [ :depth | depth = 0 ifTrue: [ self halt ] ifFalse: [ self pong: depth ] ]
      pong: -> [ :depth | self ping: depth - 1 ]
      @ -> [ :other | self @ other ]
    }
    class { behavior
      \\ -> [ :divisor | (Smalltalk arguments at: divisor) foo ]
    }
  }

  main -> { expression Smalltalk arguments first caseOf: {
    [ 'blocks' ] -> [ Account new withdrawAll: #(1 2 3) ].
    [ 'returns' ] -> [ Account new afterReturns ].
    [ 'deep' ] -> [ Account new ping: 100 ].
    [ 'endless' ] -> [ Account new @ 1 ].
    [ 'handler' ] -> [ [ Account new withdraw: 5 ]
      on: Error do: [ :error | #() at: 1 ] ] } }
}
