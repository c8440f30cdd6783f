"What Pharo has on dictionaries, and its further ones."
{ module 'PharoDictionaries'
  { use 'Standard' }
  { use 'PharoAssociations' }

  { extend Dictionary instance { behavior
    "Internal. These reach the table whatever a subclass overrides."
    valueAt:ifAbsent: -> alias Dictionary at:ifAbsent:
    storeAt:put: -> alias Dictionary at:put:

    includesIdentity: -> [ :value | self identityIncludes: value ]
    bindingsDo: -> [ :block | self associationsDo: block ]
    associationAt:ifAbsent: -> [ :key :absentBlock |
      DictionaryEntry
        key: key value: (self valueAt: key ifAbsent: [ ^absentBlock value ]) in: self ]
    associationsRemove: -> [ :predicate |
      self keysAndValuesRemove: [ :key :value | predicate value: key -> value ] ]
    associationAt:ifPresent: -> [ :key :block |
      self associationAt: key ifPresent: block ifAbsent: [ nil ] ]
    associationAt:ifPresent:ifAbsent: -> [ :key :block :absentBlock |
      block cull: (self associationAt: key ifAbsent: [ ^absentBlock value ]) ]
    bindingOf: -> [ :key | self associationAt: key ifAbsent: [ nil ] ]
    hasBindingThatBeginsWith: -> [ :prefix |
      self keys anySatisfy: [ :key | key beginsWith: prefix ] ]
    keysSortedSafely -> [ self keys sorted: [ :left :right | self puts: left before: right ] ]
    puts:before: (private) -> [ :left :right |
      (left isString & right isString) | (left isNumber & right isNumber)
        ifTrue: [ ^left <= right ].
      left class == right class
        ifTrue: [ left printString <= right printString ]
        ifFalse: [ left class name <= right class name ] ]
    difference: -> [ :other | | seen |
      "The entries whose values the argument lacks, and of those with equal values the first."
      seen := Set withAll: other.
      self select: [ :value | seen size < (seen add: value; size) ] ]
    remove: -> undefined
    asDictionary -> [ Dictionary newFrom: self ]
    printElementsOn: -> [ :stream |
      stream nextPut: $(.
      self size > 100
        ifTrue: [ stream nextPutAll: 'size '; print: self size ]
        ifFalse: [ self printEntriesOn: stream ].
      stream nextPut: $).
      self ]
    printEntriesOn: -> [ :stream |
      "Internal."
      self keysSortedSafely do: [ :key |
        stream print: key; nextPutAll: '->'; print: (self at: key); space ] ]
    storeOn: -> [ :stream | self store: self associations on: stream ]
    errorValueNotFound: -> [ :value | ValueNotFound signalFor: value in: self ]
  } }

  { extend Dictionary class { behavior
    newFrom: -> [ :source | | result |
      result := self new: source size.
      source associationsDo: [ :each | result add: each ].
      result ]
  } }

  { extend IdentityDictionary instance { behavior
    keyAtValue:ifAbsent: -> [ :value :absentBlock |
      self keyAtIdentityValue: value ifAbsent: absentBlock ]
  } }

  { extend PluggableDictionary
    instance { behavior
      = -> [ :other |
        super = other
          and: [ self equalBlock = other equalBlock and: [ self hashBlock = other hashBlock ] ] ]
    }
    class { behavior  integerDictionary -> [ self new ] }
  }

  { extend OrderedDictionary instance { behavior
    printEntriesOn: -> [ :stream | self associations printOn: stream delimiter: ' ' ]
    dictionaryClass -> [ Dictionary ]
    dictionary -> [ self dictionaryClass withAll: self ]
    orderedKeys -> [ self keys ]
    keyAtIndex:ifAbsent: -> [ :index :absentBlock | self keys at_: index ifAbsent: absentBlock ]
    indexOfKey: -> [ :key | (self indexOfKey: key ifAbsent: [ 0 ]) - 1 ]
    indexOfKey:ifAbsent: -> [ :key :absentBlock |
      self keys detectIndex_: [ :each | self isKey: each sameAs: key ] ifNone: absentBlock ]
    identityIndexOfKey: -> [ :key | self identityIndexOfKey: key ifAbsent: [ 0 ] ]
    identityIndexOfKey:ifAbsent: -> [ :key :absentBlock |
      self keys identityIndexOf_: key ifAbsent: absentBlock ]
  } }

  "Pharo's dictionaries for a few keys, which keep the order of insertion."
  SmallDictionary -> {
    class { refines Dictionary }
    instance { behavior
      printElementsOn: -> [ :stream | self associations printElementsOn: stream. self ]
    }
  }

  "A SmallDictionary that tells its keys apart by `==`."
  SmallIdentityDictionary -> { class { refines SmallDictionary IdentityDictionary } }

  "Dictionaries from selectors to methods, and from names to globals. Nothing here uses them."
  MethodDictionary -> { class { refines IdentityDictionary } }
  SystemEnvironment -> { class { refines IdentityDictionary } }

  "An OrderedDictionary that tells its keys apart by `==`."
  OrderedIdentityDictionary -> { class { refines OrderedDictionary } }

  { extend OrderedIdentityDictionary instance { behavior
    dictionaryClass -> [ IdentityDictionary ]
    hashOfKey: -> [ :key | key identityHash ]
    isKey:sameAs: -> [ :stored :key | stored == key ]
    keyAtValue:ifAbsent: -> [ :value :absentBlock |
      self keyAtIdentityValue: value ifAbsent: absentBlock ]
  } }
}
