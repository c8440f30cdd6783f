"The hash table under sets and dictionaries.

Entries are numbered in the order of insertion and lie in dense, parallel arrays: `entryKeys`,
`entryCodes` (their hash codes) and whatever a subclass adds. A table with room for eight entries
or fewer is searched by its codes alone. A larger one has `slots`, an index that is open addressed
with linear probing. A slot is nil, or an entry's code above 31 bits of its number, so that a
search reads no other array until it has all but found its key. There are at least twice as many
slots as there is room for entries, so a search always meets a nil.

Removing an entry only sets its key and code to nil. Searches pass over its slot, which a key of the
same code reuses, and the entry's room is won back when the arrays fill up and are replaced. Arrays
are only replaced, never rearranged, so an enumeration that holds the old ones is safe from change."
{ module 'HashedCollections'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  "A collection that finds its keys by `hash` and `=` in constant time, and enumerates them in the
  order of insertion. Any object may be a key, nil included."
  HashedCollection -> {
    class { refines Collection ExtensibleCollection }
    instance { behavior
      { slots (private) slots: (private) } -> variable
      { entryKeys (private) entryKeys: (private) } -> variable
      { entryCodes (private) entryCodes: (private) } -> variable
      "The `tally` live entries are numbered from `firstEntry` to below `nextEntry`."
      { firstEntry (private) firstEntry: (private) } -> variable
      { nextEntry (private) nextEntry: (private) } -> variable
      { tally (private) tally: (private) } -> variable

      size -> [ self tally ]
      capacity -> [ self entryKeys size ]
      removeAll -> [ self clearEntriesWithCapacity: 4 ]
      rehash -> [
        "Makes keys findable again after their hashes have changed."
        self entriesDo: [ :key :entry | self entryCodes at: entry put: (self codeOf: key) ].
        self packEntriesWithCapacity: self entryKeys size; yourself ]
      postCopy -> [
        self slots ifNotNil: [ :slots | self slots: slots copy ].
        self entryKeys: self entryKeys copy; entryCodes: self entryCodes copy.
        self ]
      hash -> [ | sum |
        sum := self tally.
        self entriesDo: [ :key :entry |
          sum := sum + (self entryCodes at: entry) bitAnd: 16r3FFFFFFF ].
        sum ]

      hashOfKey: -> [ :key | "Internal." key hash ]
      isKey:sameAs: -> [ :stored :key | "Internal." stored = key ]

      entryOfKey: -> [ :key |
        "Internal. The number of a key's entry, or -1."
        self entryOfKey: key hashCode: (self codeOf: key) ]
      entryOfKey:hashCode: (private) -> [ :key :code | | slots codes keys mask slot filled |
        codes := self entryCodes.
        keys := self entryKeys.
        slots := self slots ifNil: [
          0 to: self nextEntry - 1 do: [ :entry |
            ((codes at: entry) == code and: [ self isKey: (keys at: entry) sameAs: key ])
              ifTrue: [ ^entry ] ].
          ^-1 ].
        mask := slots size - 1.
        slot := code.
        [ filled := (slots at: (slot bitAnd: mask)) ifNil: [ ^-1 ].
          (filled bitShift: -31) = code ifTrue: [ | entry stored |
            entry := filled bitAnd: 16r7FFFFFFF.
            stored := keys at: entry.
            ((nil ~~ stored or: [ (codes at: entry) notNil ])
                and: [ self isKey: stored sameAs: key ])
              ifTrue: [ ^entry ] ].
          slot := slot + 1 ] repeat ]
      ensureEntryOfKey: -> [ :key | | code entry |
        "Internal. The number of a key's entry, which is added if need be."
        code := self codeOf: key.
        entry := self entryOfKey: key hashCode: code.
        entry < 0 ifTrue: [ self addEntryOfKey: key hashCode: code ] ifFalse: [ entry ] ]
      keyOfEntry: -> [ :entry | "Internal." self entryKeys at: entry ]
      entriesDo: -> [ :block | | keys codes |
        "Internal. Evaluates the block with the key and number of each entry."
        keys := self entryKeys.
        codes := self entryCodes.
        self firstEntry to: self nextEntry - 1 do: [ :entry |
          (codes at: entry) ifNotNil: [ block value: (keys at: entry) value: entry ] ].
        self ]
      removeEntry: -> [ :entry |
        "Internal. Advancing `firstEntry` keeps `anyOne` quick in a table used as a work list."
        self entryKeys at: entry put: nil.
        self entryCodes at: entry put: nil.
        self tally: self tally - 1.
        [ self firstEntry < self nextEntry and: [ (self entryCodes at: self firstEntry) isNil ] ]
          whileTrue: [ self firstEntry: self firstEntry + 1 ] ]
      clearEntriesWithCapacity: -> [ :capacity |
        "Internal. The capacity is a power of two."
        self entryKeys: (Array new: capacity); entryCodes: (Array new: capacity).
        self firstEntry: 0; nextEntry: 0; tally: 0; makeSlotsFor: capacity; yourself ]
      packEntriesWithCapacity: -> [ :capacity | | keys codes |
        "Internal. Moves the live entries to the front of new arrays."
        keys := self packEntriesOf: self entryKeys into: (Array new: capacity).
        codes := self packEntriesOf: self entryCodes into: (Array new: capacity).
        self entryKeys: keys; entryCodes: codes; firstEntry: 0; nextEntry: self tally.
        (self makeSlotsFor: capacity) ifNotNil: [ :slots |
          0 to: self tally - 1 do: [ :entry |
            self enter: entry hashCode: (codes at: entry) in: slots ] ] ]
      packEntriesOf:into: -> [ :old :new | | codes next |
        "Internal. Copies the live entries' part of one of the parallel arrays."
        (self tally = self nextEntry and: [ old bulkCopy: self tally from: 0 into: new at: 0 ])
          ifTrue: [ ^new ].
        codes := self entryCodes.
        next := 0.
        self firstEntry to: self nextEntry - 1 do: [ :entry |
          (codes at: entry) ifNotNil: [ new at: next put: (old at: entry). next := next + 1 ] ].
        new ]

      addEntryOfKey:hashCode: (private) -> [ :key :code | | entry |
        self nextEntry = self entryKeys size
          ifTrue: [ self packEntriesWithCapacity: (self capacityFor: self tally * 2) ].
        entry := self nextEntry.
        self entryKeys at: entry put: key.
        self entryCodes at: entry put: code.
        self slots ifNotNil: [ :slots | self enter: entry hashCode: code in: slots ].
        self nextEntry: entry + 1; tally: self tally + 1.
        entry ]
      makeSlotsFor: (private) -> [ :capacity |
        capacity > 16r80000000 ifTrue: [ self error: 'a table can hold at most 2^31 keys' ].
        self slots: (capacity > 8 ifTrue: [
          Array new: capacity * (self slotsPerEntryFor: capacity) ]) ]
      slotsPerEntryFor: (private) -> [ :capacity |
        "More slots spare collisions. Small tables are too many for that, and large ones too large."
        (capacity between: 64 and: 8192) ifTrue: [ 4 ] ifFalse: [ 2 ] ]
      enter:hashCode:in: (private) -> [ :entry :code :slots | | mask slot |
        mask := slots size - 1.
        slot := code bitAnd: mask.
        [ (slots at: slot)
            ifNil: [ true ]
            ifNotNil: [ :filled |
              (filled bitShift: -31) = code
                and: [ (self entryCodes at: (filled bitAnd: 16r7FFFFFFF)) isNil ] ] ]
          whileFalse: [ slot := slot + 1 bitAnd: mask ].
        slots at: slot put: (code bitShift: 31) + entry ]
      codeOf: (private) -> [ :key | Runtime scatter: (self hashOfKey: key) ]
      capacityFor: (private) -> [ :count | | capacity |
        capacity := 4.
        [ capacity < count ] whileTrue: [ capacity := capacity * 2 ].
        capacity ]
    }
    class { behavior
      basicNew -> [ super basicNew clearEntriesWithCapacity: 4 ]
      new -> [ self new: 4 ]
      new: -> [ :count | | table |
        "An empty collection with room for that many keys."
        table := super basicNew.
        table clearEntriesWithCapacity: (table capacityFor: count) ]
    }
  }
}
