{ module 'Reports'
  { use 'Standard' }

  { extend Integer instance { behavior
    asMoney -> [ "The receiver counts cents." self / 100 printShowingDecimalPlaces: 2 ]
  } }

  "Writes the sum of each category in each month, the largest expense first."
  MonthlyReport -> {
    class { refines Object }
    instance { behavior
      { out (private) out: (private) } -> variable

      write: -> [ :payments | | inOrder |
        inOrder := payments sorted: [ :a :b | a date <= b date ].
        (inOrder groupedBy: [ :each | each date monthName, ' ', each date year printString ])
          keysAndValuesDo: [ :month :itsPayments | self writeMonth: month of: itsPayments ].
        self write: 'Balance' amount: (self totalOf: payments) ]

      writeMonth:of: (private) -> [ :month :payments | | totals |
        totals := (payments groupedBy: #category) collect: [ :group | self totalOf: group ].
        self write: month amount: (self totalOf: payments).
        (totals associations sorted: [ :a :b | a value <= b value ])
          do: [ :total | self write: '  ', total key amount: total value ].
        self out cr ]

      totalOf: (private) -> [ :payments |
        payments inject: 0 into: [ :sum :each | sum + each cents ] ]

      write:amount: (private) -> [ :label :cents |
        self out show: (label padRightTo: 24); showCr: (cents asMoney padLeftTo: 12) ]
    }
    class { behavior
      on: -> [ :stream | self new out: stream; yourself ]
    }
  }
}
