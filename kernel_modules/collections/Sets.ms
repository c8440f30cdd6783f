"Sets, and set algebra on any collection."
{ module 'Sets'
  { use 'Standard' }

  "A collection in which no two elements are equal."
  Set -> {
    class { refines HashedCollection }
    instance { behavior
      do: -> [ :block | self entriesDo: [ :element :entry | block value: element ] ]
      includes: -> [ :target | (self entryOfKey: target) >= 0 ]
      occurrencesOf: -> [ :target | (self includes: target) ifTrue: [ 1 ] ifFalse: [ 0 ] ]
      like: -> [ :target |
        "The element that equals the argument, or nil."
        self like: target ifAbsent: [ nil ] ]
      like:ifAbsent: -> [ :target :absentBlock | | entry |
        entry := self entryOfKey: target.
        entry < 0 ifTrue: [ absentBlock value ] ifFalse: [ self keyOfEntry: entry ] ]
      add: -> [ :element | self ensureEntryOfKey: element. element ]
      remove:ifAbsent: -> [ :element :absentBlock | | entry |
        entry := self entryOfKey: element.
        entry < 0 ifTrue: [ ^absentBlock value ].
        self removeEntry: entry.
        element ]
      asSet -> [ self ]
      union: -> [ :other | self, other ]
      copyWithoutDuplicates -> [ self copy ]
      = -> [ :other |
        self species == other species
          and: [ self size = other size and: [ self includesAll: other ] ] ]
    }
  }

  "A Set that tells its elements apart by `==`."
  IdentitySet -> {
    class { refines Set }
    instance { behavior
      hashOfKey: -> [ :key | key identityHash ]
      isKey:sameAs: -> [ :stored :key | stored == key ]
    }
  }

  { extend Collection instance { behavior
    union: -> [ :other |
      "The elements of either, each once, in the order of their first appearance."
      self resultSpecies withAll: ((Set withAll: self) addAll: other; yourself) ]
    intersection: -> [ :other | | common |
      "The receiver's elements that the argument also has, each once."
      common := other asSet.
      self copyWithoutDuplicates select: [ :each | common includes: each ] ]
    difference: -> [ :other |
      "The receiver's elements that the argument does not have."
      self copyWithoutAll: other ]
    symmetricDifference: -> [ :other | (self difference: other) union: (other difference: self) ]
    | -> [ :other | self union: other ]
    & -> [ :other | self intersection: other ]
    \ -> [ :other | self difference: other ]
    copyWithoutDuplicates -> [ | seen |
      "A copy that keeps the first of each group of equal elements."
      seen := Set new.
      self select: [ :each | seen size < (seen add: each; size) ] ]
  } }
}
