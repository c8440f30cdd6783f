"A program may replace the methods of the library that are otherwise in line."
Integer extend [
    timesRepeat: aBlock [ ^#repeated ]
    to: stop do: aBlock [ aBlock value: stop. ^#counted ]
]
UndefinedObject extend [ ifNotNil: aBlock [ ^#absent ] ]
(2 timesRepeat: [ 'never' displayNl ]) printNl. "=> #repeated"
(1 to: 9 do: [ :each | each printNl ]) printNl. "=> 9" "=> #counted"
(nil ifNotNil: [ :each | each ]) printNl. "=> #absent"
