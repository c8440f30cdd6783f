{ OrderedCollection from: #(7 8). 1 to: 3. 1 to: 9. (1 to: 4) reverse. #(5 6) keys } printNl.
"=> (OrderedCollection (7 8 ) Interval(1 2 3) Interval(1 2 ... 9) Interval(4 3 ... 1) Interval(1 2) )"
table := LookupTable from: { 1 -> 2 }.
{ table keys. table keyAtValue: 3. table class. (table removeAllKeys: #(1 9)) size } printNl.
"=> (Set (1 ) nil LookupTable 0 )"
{ #(#(1 2) #(3)) join. #('a' 'b') join: ', '. #(1 2) with: #(3 4). #(1 2) gather: [ :x | { x. x } ] } printNl.
"=> ((1 2 3 ) 'a, b' ((1 3 ) (2 4 ) ) (1 1 2 2 ) )"
{ (Set withAll: #(1 2)) - (Set with: 1). (Set with: 1) < (Set withAll: #(1 2)) } printNl.
"=> (Set (2 ) true )"
(Bag withAll: #(3 4 3)) sortedByCount printNl.
"=> (2->3 1->4 )"
(#(1 4) asOrderedCollection addAll: #(2 3) after: 1; removeAtIndex: 4; yourself) printNl.
"=> OrderedCollection (1 2 3 )"
(#(1 2 3) copyReplaceFrom: 2 to: 3 withObject: 0) printNl.
"=> (1 0 0 )"
(MappedCollection collection: #(5 6 7) map: #(3 1)) asArray printNl.
"=> (7 5 )"
#($a 'b' #c) displayNl.
"=> ($a 'b' #c )"
{ 1. 'a'. #($b) } storeNl.
"=> #(1 'a' #($b ) ) copy"
(OrderedCollection with: 1 / 2 with: 1 @ 2) storeNl.
"=> (OrderedCollection new add: (Fraction numerator: 1 denominator: 2); add: (1 @ 2); yourself)"
Object variable: #byte subclass: #Packet instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: ''.
((Packet new: 2) basicAt: 2) printNl.
"=> 0"
