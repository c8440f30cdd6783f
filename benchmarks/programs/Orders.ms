"Blocks over OrderedCollections: for each of `size` days, takes a shop's orders, then selects,
sums, groups and sorts them."
{ module 'Orders'
  { use 'Standard' }
  { use 'Support' }

  Item -> {
    class { refines Object }
    instance { behavior
      { price price: } -> variable
      { quantity quantity: } -> variable

      cost -> [ self price * self quantity ]
    }
  }

  Order -> {
    class { refines Object }
    instance { behavior
      { number number: } -> variable
      { customer customer: } -> variable
      { items items: } -> variable

      total -> [ self items inject: 0 into: [ :sum :item | sum + item cost ] ]
      isBulky -> [ self items anySatisfy: [ :item | item quantity > 8 ] ]
      precedes: -> [ :other | | difference |
        "Larger orders come first, and then earlier ones."
        difference := self total - other total.
        difference = 0 ifTrue: [ self number <= other number ] ifFalse: [ difference > 0 ] ]
    }
    class { behavior
      number:dice: -> [ :number :dice | | order |
        order := self new number: number; customer: (dice below: 50); yourself.
        order items: OrderedCollection new.
        (dice below: 6) + 1 timesRepeat: [
          order items add: (Item new
            price: (dice below: 500) + 1;
            quantity: (dice below: 10) + 1;
            yourself) ].
        order ]
    }
  }

  main -> { expression [ | dice checksum |
    dice := Dice new.
    checksum := Checksum new.
    problemSize timesRepeat: [ | orders parcels totals |
      orders := OrderedCollection new.
      1 to: 500 do: [ :number | orders add: (Order number: number dice: dice) ].
      parcels := orders reject: [ :order | order isBulky ].
      totals := parcels collect: [ :order | order total ].
      checksum add: (totals count: [ :total | total > 3000 ]); add: totals max.
      (parcels groupedBy: [ :order | order customer ]) keysAndValuesDo: [ :customer :group |
        checksum add: customer; add: (group detectMax: [ :order | order total ]) number ].
      ((orders select: [ :order | order total > 2000 ]) sorted: [ :a :b | a precedes: b ])
        do: [ :order | checksum add: order number ] ].
    checksum printNl
  ] value }
}
