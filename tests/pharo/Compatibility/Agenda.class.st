"
Replaces the inherited keys and dictionary.
"
Class { #name : #Agenda, #superclass : #OrderedDictionary }

Agenda >> renumber [
	dictionary := Dictionary newFromKeys: (1 to: self size) andValues: self values.
	orderedKeys := (1 to: self size) asArray
]
