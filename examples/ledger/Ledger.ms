"Sums bank statements by month and category. The other modules are found beside this file.

    msc build Ledger.ms
    ./Ledger statement.csv"
{ module 'Ledger'
  { use 'Standard' }
  { use 'Payments' }
  MonthlyReport -> { from 'Reports' }

  fail -> { expression [ :message :status | Stderr showCr: message. Smalltalk exit: status ] }

  read -> { expression [ :path |
    [ path asFileReference readStreamDo: [ :in | Payment allIn: in ] ]
      on: StatementError
      do: [ :error | fail value: path, ': ', error messageText value: 1 ]
      on: FileException
      do: [ :error | fail value: error messageText value: 1 ] ] }

  main -> { expression [ | paths |
    paths := Smalltalk arguments ifEmpty: [ fail value: 'usage: Ledger STATEMENT.csv...' value: 2 ].
    (MonthlyReport on: Transcript) write: (paths flatCollect: read)
  ] value }
}
