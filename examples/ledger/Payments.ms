{ module 'Payments'
  { use 'Standard' }
  CsvReader -> { from 'Csv' }

  StatementError -> { class { refines Error } }

  "Money that came in or went out on some day. Amounts are whole cents, so sums are exact."
  Payment -> {
    class { refines Object }
    instance { behavior
      { date date: (private) } -> variable
      { category category: (private) } -> variable
      { cents cents: (private) } -> variable
    }
    class { behavior
      allIn: -> [ :stream | | payments columns |
        "Reads a statement whose first row names the columns date, category and amount."
        payments := OrderedCollection new.
        (CsvReader on: stream) rowsDo: [ :fields :row |
          [ columns
              ifNil: [ columns := self columnsIn: fields ]
              ifNotNil: [
                payments add: (self
                  from: (columns collect: [ :index | fields at: index ifAbsent: [ '' ] ])) ] ]
            on: StatementError, DateError do: [ :error |
              StatementError signal: 'row ', row printString, ': ', error messageText ] ].
        payments ]

      columnsIn: (private) -> [ :header |
        #('date' 'category' 'amount') collect: [ :name |
          header
            detectIndex: [ :field | field sameAs: name ]
            ifNone: [ StatementError signal: 'no column is named ', name ] ] ]

      from: (private) -> [ :fields |
        self new
          date: (self dateIn: fields first);
          category: fields second;
          cents: (self centsIn: fields third);
          yourself ]

      dateIn: (private) -> [ :text |
        "Only this order is taken, since 01/02/2024 means different days in different places."
        (text matchesRegex: '\d{4}-\d\d-\d\d')
          ifFalse: [ StatementError signal: text printString, ' is not a date like 2024-01-31' ].
        text asDate ]

      centsIn: (private) -> [ :text |
        (text matchesRegex: '-?[0-9]+(\.[0-9][0-9]?)?')
          ifFalse: [ StatementError signal: text printString, ' is not an amount like -12.50' ].
        ((text copyUpTo: $.), ((text copyAfter: $.) padRightTo: 2 with: $0)) asNumber ]
    }
  }
}
