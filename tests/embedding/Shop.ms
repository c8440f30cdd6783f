"What test_load.py loads."
{ module 'Shop'
  { use 'Standard' }
  Bag -> { from 'Standard' }
  Transcript -> { from 'Standard' }

  Counter -> {
    class { refines Object }
    instance { behavior
      { count count: } -> variable
      { last_seen last_seen: } -> variable
      add: -> [ :amount | self count: self count + amount ]
      + -> [ :other | Counter at: self count + other count ]
      = -> [ :other | (other isKindOf: Counter) and: [ self count = other count ] ]
      hash -> [ self count hash ]
      printOn: -> [ :stream | stream nextPutAll: 'a Counter at '; print: self count ]
      hidden (private) -> [ 1 ]
      doubled -> primitive
    }
    class { behavior
      at: -> [ :count | self new count: count; yourself ]
    }
  }

  Bare -> { class { refines CreatableObject } }

  Tools -> {
    class { refines Object }
    class { behavior
      { kept kept: } -> variable
      echo: -> [ :value | value ]
      describe: -> [ :value | value class name, ' ', value printString ]
      is:sameAs: -> [ :one :other | one == other ]
      fail -> [ self error: 'no good' ]
      failInsideHandler -> [ [ self forever: 0 ] on: ZeroDivide do: [ :error | #stale ] ]
      divide:by: -> [ :dividend :divisor | dividend / divisor ]
      safely: -> [ :block | block on: Error do: [ :error | error class name ] ]
      forever: -> [ :depth | (self forever: depth + 1) + 1 ]
      evensBelow: -> [ :limit | | flags |
        flags := Array new: limit withAll: false.
        0 to: limit - 1 by: 2 do: [ :index | flags at: index put: true ].
        self kept: flags.
        flags ]
      share:among: -> [ :total :count | [ total // count ] on: ZeroDivide do: [ :error | #none ] ]
      quit -> [ Smalltalk exit: 3 ]
      say: -> [ :text | Transcript nextPutAll: text. nil ]
      adder: -> [ :amount | [ :number | number + amount ] ]
      escaper -> [ [ :value | ^value ] ]
      keepsItsBlock -> [ | block |
        block := [ 1 ].
        self kept: block.
        self kept == block ]
      churn: -> [ :count | count timesRepeat: [ self kept: (Array new: 100) ]. nil ]

      "Inside the module, these are only ever given numbers."
      square: -> [ :number | number * number ]
      sumTo: -> [ :limit | | sum |
        sum := 0.
        1 to: limit do: [ :each | sum := sum + each ].
        sum ]
      countDown: -> [ :start | | rest steps |
        rest := start.
        steps := 0.
        [ rest > 0 ] whileTrue: [ rest := rest - 1. steps := steps + 1 ].
        steps ]
      sign: -> [ :number | number < 0 ifTrue: [ -1 ] ifFalse: [ number isZero ifFalse: [ 1 ] ] ]
      choose: -> [ :condition | condition ifTrue: [ 1 ] ifFalse: [ 2 ] ]
      total: -> [ :numbers | numbers inject: 0 into: [ :sum :each | sum + each ] ]
      second: -> [ :numbers | numbers at: 1 ]
      clear: -> [ :numbers | numbers at: 0 put: 0; yourself ]
      apply: -> [ :block | block value: 3 ]
      orZero: -> [ :number | number ifNil: [ 0 ] ]
    }
  }

  { extend Object instance { behavior wrapped -> [ { self } ] } }
  { extend Class instance { behavior initial -> [ self name first ] } }

  shared -> { expression Counter at: 0.5 }
  answer -> { expression (Tools square: 6) + (Tools sumTo: 3) }
  primes -> { expression #(2 3 5) }
  literal -> { expression [ #(1 2) at: 0 put: 3 ] }
  secret (private) -> { expression 7 }
}
