"Selectors keep their spelling."
Object subclass: Recorder [
    doesNotUnderstand: message [ ^{ message selector. message sendTo: #(7 8) } ]
    at_: index [ ^#marked ]
]
#at:put: printNl. "=> #at:put:"
(#(5 6) perform: #at: with: 1) printNl. "=> 5"
(#(#at: #indexOf:) collect: [ :each | #(2 1) perform: each with: 1 ]) printNl. "=> (2 2 )"
(Recorder new at: 1) printNl. "=> (#at: 7 )"
(Recorder new at_: 1) printNl. "=> #marked"
([ nil at: 1 ] on: MessageNotUnderstood do: [ :e | e messageText ]) displayNl.
"=> did not understand #at:"
(#(5 6) perform: ('at', ':') asSymbol with: 2) printNl. "=> 6"
