{ 2.7 asInteger. -2.7 asInteger. (15/4) asInteger. 2.75 roundTo: 2 } printNl.
"=> (3 -3 4 2.0 )"
{ 1000000000.0. 0.00001. 1.0d17. 1.0d-17. -0.0. 17 sqrt. 0.1 + 0.2. 100 sqrt } printNl.
"=> (1000000000.0 0.00001 1.0d17 1.0d-17 -0.0 4.12310562561766 0.30000000000000004 10.0 )"
{ 1.0 / 0. -1 / 0.0. 0.0 / 0.0. -1 sqrt. 1000 log } printNl.
"=> (Inf -Inf NaN NaN 2.9999999999999996 )"
([ 1.5 \\ 0 ] on: ZeroDivide do: [ :e | e dividend ]) printNl.
"=> 1.5"
{ 0.1 asFraction. 0.1 asExactFraction. -0.75 asFraction. 1/3 } printNl.
"=> (1/10 3602879701896397/36028797018963968 -3/4 1/3 )"
{ (2/3) asScaledDecimal: 3. 3 asScaledDecimal: 2. -0.5s1 displayString } printNl.
"=> (0.666s3 3s0 '-0.5' )"
{ 255 radix: 16. -255 radix: 16. -5 printPaddedWith: $* to: 4. 5 setBit: 2. 6 binomial: 2 } printNl.
"=> ('16rFF' '16r-FF' '-**5' 7 15 )"
{ '12abc' asInteger. 'abc' asInteger. '-.5' asNumber. '1e3' asNumber. 'x' asNumber } printNl.
"=> (12 0 -0.5 1000.0 0 )"
(Number readFrom: 'ff.8' readStream radix: 16) printNl.
"=> 255.5"
random := Random seed: 42.
{ random next. random between: 1 and: 100. random nextLimit: 1000 } printNl.
"=> (0.23470559558707885 26 478 )"
700 timesRepeat: [ random next ].
random next printNl.
"=> 0.8971463278627829"
Number subclass: Cents [
    | count |
    count [ ^count ]
    count: anInteger [ count := anInteger ]
    generality [ ^1000 ]
    coerce: number [ ^Cents new count: number * 100 ]
    + other [
        other generality = self generality ifFalse: [ ^self retrySumCoercing: other ].
        ^Cents new count: count + other count
    ]
]
{ ((Cents new count: 5) + 2) count. (2 + (Cents new count: 5)) count } printNl.
"=> (205 205 )"
box := 0 @ 0 corner: 4 @ 4.
{ box intersect: (5 @ 5 corner: 6 @ 6). box copy moveTo: 1 @ 2. (3 @ 4) x: 0. 3 @ 4 dist: 0 @ 0 } printNl.
"=> (nil 1@2 corner: 5@6 0@4 5.0 )"
(box areasOutside: (0 @ 0 corner: 4 @ 1)) printNl.
"=> (0@1 corner: 4@4 )"
{ 1.5s1 * 0.25s2. 1.5s1 * 2. 1.5s1 * 0.5. 10 raisedTo: 2.0. 100000 closeTo: 100001 } printNl.
"=> (0.37s2 3.0s1 0.75 100.0 true )"
