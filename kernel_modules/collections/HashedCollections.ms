"The hash table under sets and dictionaries.

Entries are numbered in the order of insertion and lie in dense, parallel arrays: `entryKeys`,
`entryCodes` (their hash codes) and whatever a subclass adds. `slots` is an index over them, open
addressed with linear probing: a slot is nil or an entry's number. It has twice as many slots as
there is room for entries, so a search always meets a nil.

Removing an entry only sets its code to nil. Searches pass over its slot, insertions reuse the
slot, and the entry's room is won back when the arrays fill up and are replaced. Arrays are never
rearranged, only replaced, so an enumeration that holds the old ones is safe from any change."
{ module 'HashedCollections'
  { use 'Standard' }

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
        self
          slots: self slots copy;
          entryKeys: self entryKeys copy;
          entryCodes: self entryCodes copy.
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
      entryOfKey:hashCode: (private) -> [ :key :code | | slots codes keys mask slot entry |
        slots := self slots.
        codes := self entryCodes.
        keys := self entryKeys.
        mask := slots size - 1.
        slot := code.
        [ entry := (slots at: (slot bitAnd: mask)) ifNil: [ ^-1 ].
          ((codes at: entry) == code and: [ self isKey: (keys at: entry) sameAs: key ])
            ifTrue: [ ^entry ].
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
        self slots: (Array new: capacity * 2); firstEntry: 0; nextEntry: 0; tally: 0; yourself ]
      packEntriesWithCapacity: -> [ :capacity | | keys codes next |
        "Internal. Moves the live entries to the front of new arrays."
        keys := Array new: capacity.
        codes := Array new: capacity.
        next := 0.
        self entriesDo: [ :key :entry |
          keys at: next put: key.
          codes at: next put: (self entryCodes at: entry).
          next := next + 1 ].
        self entryKeys: keys; entryCodes: codes; firstEntry: 0; nextEntry: next.
        self slots: (Array new: capacity * 2).
        0 to: next - 1 do: [ :entry | self enter: entry hashCode: (codes at: entry) ] ]

      addEntryOfKey:hashCode: (private) -> [ :key :code | | entry |
        self nextEntry = self entryKeys size
          ifTrue: [ self packEntriesWithCapacity: (self capacityFor: self tally * 2) ].
        entry := self nextEntry.
        self entryKeys at: entry put: key.
        self entryCodes at: entry put: code.
        self enter: entry hashCode: code; nextEntry: entry + 1; tally: self tally + 1.
        entry ]
      enter:hashCode: (private) -> [ :entry :code | | slots mask slot |
        slots := self slots.
        mask := slots size - 1.
        slot := code bitAnd: mask.
        [ (slots at: slot)
            ifNil: [ true ]
            ifNotNil: [ :other | (self entryCodes at: other) isNil ] ]
          whileFalse: [ slot := slot + 1 bitAnd: mask ].
        slots at: slot put: entry ]
      codeOf: (private) -> [ :key | | code |
        "Thirty bits that look random whatever pattern the hashes have. An Integer's identityHash
        is one multiplication, which alone leaves keys with a common stride in clusters."
        code := (self hashOfKey: key) identityHash.
        (code bitXor: (code bitShift: -15)) identityHash ]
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
