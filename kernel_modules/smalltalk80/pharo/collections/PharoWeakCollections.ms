"Pharo's weak collections. These hold on to their elements, as if the collector never ran."
{ module 'PharoWeakCollections'
  { use 'Standard' }

  WeakArray -> { class { refines Array } }
  WeakOrderedCollection -> { class { refines OrderedCollection } }

  WeakSet -> {
    class { refines Set }
    instance { behavior
      slowSize -> [ self size ]
      do:after: -> [ :block :element |
        "Enumerates the elements that follow one, or all if it is nil."
        (element ifNil: [ self ] ifNotNil: [ self asArray copyAfter: element ]) do: block.
        self ]
    }
  }

  WeakIdentitySet -> {
    class { refines WeakSet }
    instance { behavior
      hashOfKey: -> [ :key | key identityHash ]
      isKey:sameAs: -> [ :stored :key | stored == key ]
    }
  }

  WeakKeyDictionary -> { class { refines Dictionary } }
  WeakValueDictionary -> { class { refines Dictionary } }
  WeakIdentityKeyDictionary -> { class { refines IdentityDictionary } }
  WeakIdentityValueDictionary -> { class { refines IdentityDictionary } }

  WeakKeyAssociation -> { class { refines Association } }
  WeakValueAssociation -> { class { refines Association } }
}
