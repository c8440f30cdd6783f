{ module 'regex_test'
  { use 'Standard' }

  RegexTest -> {
    class { refines TestCase }
    instance { behavior
      pattern:takes:refuses: -> [ :pattern :good :bad | | regex |
        regex := pattern asRegex.
        self assert: (good, bad select: [ :text | regex matches: text ]) equals: good ]

      testRepetition -> [
        self pattern: 'ab*c+d?' takes: #('ac' 'abbccd') refuses: #('a' 'acdd').
        self
          pattern: 'a{2}b{1,2}c{2,}d{,1}'
          takes: #('aabcc' 'aabbcccd')
          refuses: #('abcc' 'aabbbcc' 'aabc').
        self pattern: '(a|ab)(c|)' takes: #('a' 'abc') refuses: #('' 'b').
        self pattern: '(a*)*' takes: #('' 'aa') refuses: #('b') ]
      testSets -> [
        self pattern: '[]a-c\d-]' takes: #(']' 'b' '7' '-') refuses: #('d' '').
        self pattern: '[^[:upper:]\]]' takes: #('é') refuses: #('É' ']').
        self pattern: '\w\s\D\.\t?' takes: #('é x.') refuses: #('é 1.' 'é xy').
        self pattern: ':isVowel::^isDigit::' takes: #('ax:') refuses: #('a1:' 'xx:') ]
      testIgnoringCase -> [
        self assert: ('ÉtÉ' matchesRegexIgnoringCase: 'é[A-Z]é').
        self deny: ('A' matchesRegexIgnoringCase: '[^a]') ]
      testAnchors -> [
        self
          assert: ('ab', String crlf, 'cd' allRegexMatches: '^.|\w$') asArray
          equals: #('a' 'b' 'c' 'd').
        self assert: ('cat concat cats' allRangesOfRegexMatches: '\<cat\b') asArray equals: {
          0 to: 2 }.
        self assert: ('$12 34 $5x' allRegexMatches: '(?<=\$)\d+(?![x\d])') asArray equals: #('12').
        self assert: ('ab1 ba2' allRegexMatches: '(?<!ab)\d') asArray equals: #('2') ]
      testGroups -> [ | regex |
        regex := '(\w+)(?:-(\d))*(!)?' asRegex.
        self assert: (regex search: '  ab-1-2 ').
        self
          assert: ((0 to: 3) collect: [ :group | regex subexpression: group ])
          equals: #('ab-1-2' 'ab' '2' nil).
        self assert: (regex subexpressions: 2) equals: #('1' '2').
        self
          assert: { regex subBeginning: 1. regex subEnd: 1. regex subexpressionCount }
          equals: #(2 4 4).
        self should: [ regex subexpression: 4 ] raise: SubscriptOutOfBounds ]
      testAllMatches -> [
        self assert: ('<a><b>' allRegexMatches: '<.+?>') asArray equals: #('<a>' '<b>').
        self assert: ('a1b22' regex: '\d+' matchesCollect: #size) asArray equals: #(1 2).
        self assert: ('abc' prefixMatchesRegex: 'ab') & ('b' search: 'abc').
        self deny: ('abc' prefixMatchesRegex: 'b') ]
      testReplacing -> [
        self assert: ('axb' copyWithRegex: 'x*' matchesReplacedWith: '-') equals: '-a--b-'.
        self
          assert: ('a bc' copyWithRegex: '\<.' matchesTranslatedUsing: #asUppercase)
          equals: 'A Bc' ]
      testSplitting -> [
        self assert: ('a, b,c,' splitOn: ', *' asRegex) asArray equals: #('a' 'b' 'c' '').
        self assert: ('(?=[A-Z])' asRegex split: 'AbCd') asArray equals: #('Ab' 'Cd') ]
      testMalformedPatterns -> [
        #('(a' 'a)' '[a' '[a-' '*a' 'a**' 'a{' 'a{2,1}' 'a{1001}' '[b-a]' '\' '[\' '(a)\1' '(?x)'
          '[[:x:]]')
          do: [ :pattern | self should: [ pattern asRegex ] raise: RegexSyntaxError ] ]
      testNestedRepetitionIsNotExponential -> [
        #('(a+)+b' 'a*a*a*a*a*a*a*a*b' '(a|aa)*b' '(a*?)*b')
          do: [ :pattern | self deny: (pattern search: (String new: 100 withAll: $a)) ] ]
      testARepetitionIsGivenBackFromAnyLength -> [ | regex |
        regex := '(a*)aab' asRegex.
        #(0 29 30 31 32 62 64) do: [ :count |
          self assert: (regex search: 'b', (String new: count + 2 withAll: $a), 'b').
          self assert: { regex subBeginning: 1. regex subEnd: 1 } equals: { 1. count + 1 } ] ]
      testAFailedStartSpoilsNoLaterOne -> [
        self assert: ('ab cd@e 世界@' allRegexMatches: '\w+@') asArray equals: #('cd@' '世界@').
        self assert: ('aaxaab' allRegexMatches: '(?<=xa+)b|a+y') asArray equals: #('b') ]
    }
  }
}
