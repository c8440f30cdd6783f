{ 'a' < 'B'. #('pear' 'Zoo' 'apple') sorted. #oak = 'oak'. 'oak' = #oak. 'oak' = 'oak' copy } printNl.
"=> (true ('apple' 'pear' 'Zoo' ) false false true )"
(Dictionary new at: #a put: 1; at: 'a' put: 2; yourself) size printNl.
"=> 2"
{ Character nl. Character space. Character value: 200. $a * 3. $f isDigit: 16. $F isDigit: 16 } printNl.
"=> ($<10> $  $<16r00C8> 'aaa' false true )"
{ 'a b' substrings. 'a,b' subStrings: $,. 'a.*' match: 'A.b' ignoreCase: false. 'a b' withShellEscapes } printNl.
"=> (OrderedCollection ('a' 'b' ) OrderedCollection ('a' 'b' ) false 'a\ b' )"
found := 'key=value' =~ '(\w+)=(x)?(\w+)'.
{ found matched. found at: 3. found at: 2. found intervalAt: 1. found size } printNl.
"=> (true 'value' nil Interval(1 2 3) 3 )"
{ 'tree' indexOfRegex: 'e+'. 'tree' ~ 'x'. 'Tree' matchRegex: '(?i)t.*'. ('a/b' =~ 'x') ifNotMatched: [ 0 ] } printNl.
"=> (Interval(3 4) false true 0 )"
{ 'ab ab' replacingRegex: '(a)(b)' with: '%2%1'. 'bac' copyReplacingAllRegex: 'a*' with: 'x' } printNl.
"=> ('ba ab' 'xbxcx' )"
('ab' replacingAllRegex: '.' with: [ :each | each match asUppercase ]) printNl.
"=> 'AB'"
{ ',a,,b,' tokenize: ','. 'abc' tokenize: 'x*'. 'a1b22' allOccurrencesOfRegex: '\d+' } printNl.
"=> (('' 'a' '' 'b' ) ('a' 'b' 'c' ) OrderedCollection ('1' '22' ) )"
lines := 'a', (String with: Character nl), 'b'.
{ lines ~ 'a.b'. lines ~ '^b'. lines ~ 'b$'. '[.]' ~ '[]^.]' } printNl.
"=> (false false true true )"
Getopt parse: #('-vofile' '--col=red' 'rest' '--' '-v') with: '-v -o|--output: --color::' do: [ :option :argument | stdout print: option -> argument; nextPut: $; ]. stdout nl.
"=> $v->nil;'output'->'file';'color'->'red';nil->'rest';nil->'-v';"
(Getopt parse: #('--co') with: '--color --count' do: [ :option :argument | nil ] ifError: [ #ambiguous ]) printNl.
"=> #ambiguous"
Object subclass: Tag [ | label | label [ ^label ] ]
{ Tag name. (Tag new instVarNamed: #label put: 1; yourself) label. (Tag new instVarAt: 1 put: 2; yourself) label } printNl.
"=> (#Tag 1 2 )"
(#a, 'b') printNl.
"=> 'ab'"
