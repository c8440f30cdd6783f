{ module 'text_test'
  { use 'Standard' }

  Shout -> { class { refines String } }

  CopyTest -> {
    class { refines TestCase }
    instance { behavior
      testRanges -> [
        self assert: ('a世cd' copyFrom: 1 to: 2) equals: '世c'.
        self assert: ('abc' copyFrom: 3 to: 2) equals: ''.
        self assert: ('abc' copyFrom: 7 to: -3) equals: ''.
        self should: [ 'abc' copyFrom: -1 to: 1 ] raise: SubscriptOutOfBounds.
        self should: [ 'abc' copyFrom: 1 to: 3 ] raise: SubscriptOutOfBounds ]
      testTheCopyIsOfTheSpecies -> [
        self assert: (#abc copyFrom: 0 to: 2) class identicalTo: String.
        self deny: ('abc' copyFrom: 0 to: 2) isReadOnlyObject.
        self assert: ((Shout withAll: 'abc') copyFrom: 0 to: 1) class identicalTo: Shout ]
    }
  }

  "A String holds a byte for each character until it is given one above 255. Nothing may tell."
  WidthTest -> {
    class { refines TestCase }
    instance { behavior
      widened: -> [ :text | ('世', text) copy at: 0 put: $-; yourself ]

      testWideAndNarrowAreEqual -> [
        #('' 'a' 'été' 'sixteen, and more') do: [ :text | | wide narrow |
          wide := self widened: text.
          narrow := '-', text.
          self assert: { wide = narrow. narrow = wide. wide < narrow } equals: #(true true false).
          self assert: wide hash equals: narrow hash.
          self assert: wide asSymbol identicalTo: narrow asSymbol.
          self assert: wide utf8Encoded equals: narrow utf8Encoded.
          self assert: wide asUppercase equals: narrow asUppercase ] ]
      testAStoreWidens -> [ | text same |
        same := text := 'aÿc' copy.
        text at: 2 put: $世; size: 4; at: 3 put: $d.
        self assert: same equals: 'aÿ世d'.
        text := 'abcd' copy replaceFrom: 1 to: 2 with: 'x世界' startingAt: 1.
        self assert: text equals: 'a世界d'.
        self assert: (String streamContents: [ :out | out << 'é' << $世 << 'z' ]) equals: 'é世z' ]
      testOrderIsByCodePoint -> [
        self assert: #('Ā' 'ÿ' 'a世' 'az' 'a' '') sorted equals: #('' 'a' 'az' 'a世' 'ÿ' 'Ā') ]
      testSearchingAcrossWidths -> [ | long |
        long := (String new: 40 withAll: $a), 'é'.
        self assert: { long indexOf: $é. long indexOf: $ǩ. long findString: 'aé' } equals: #(40 -1 39).
        self assert: ((self widened: long) findString: 'aé') equals: 40.
        self assert: ('x-ab' findString: (self widened: 'ab')) equals: 1.
        self deny: ('abc' includes: 97) ]
      testCaseAtEverySize -> [ | sample |
        sample := '@AZ[`az{09 Mixed Case'.
        0 to: sample size do: [ :size | | text |
          text := sample first: size.
          self assert: text asLowercase equals: (text collect: #asLowercase).
          self assert: (text, 'é') asUppercase equals: (text collect: #asUppercase), 'É' ] ]
    }
  }

  CharacterTest -> {
    class { refines TestCase }
    instance { behavior
      testCodePoints -> [
        self assert: $世 value equals: 16r4E16.
        self assert: 97 asCharacter identicalTo: $a.
        self should: [ Character value: -1 ] raise: Error.
        self should: [ Character value: 16r110000 ] raise: Error.
        self assert: ($a to: $c) equals: #($a $b $c).
        self assert: ($a max: $b) equals: $b ]
      testClasses -> [ | sample |
        sample := 'aZ5 _éĀā世٣«€'.
        self assert: (sample select: #isLetter) equals: 'aZéĀā世'.
        self assert: (sample select: #isUppercase) equals: 'ZĀ'.
        self assert: (sample select: #isLowercase) equals: 'aéā'.
        self assert: (sample select: #isDigit) equals: '5٣'.
        self assert: (sample select: #isPunctuation) equals: '_«'.
        self assert: (sample count: #isSeparator) equals: 1.
        self assert: Character nbsp isSeparator ]
      testCase -> [
        self assert: 'azéÿāωж𐐨ß@[' asUppercase equals: 'AZÉŸĀΩЖ𐐀ß@['.
        self assert: 'AZÉŸĀΩЖ𐐀İ`{' asLowercase equals: 'azéÿāωж𐐨i`{' ]
      testDigitValues -> [
        self assert: ('09azAZ-é' asArray collect: #digitValue) equals: #(0 9 10 35 10 35 -1 -1).
        self assert: (Character digitValue: 11) equals: $B ]
      testPrinting -> [
        self assert: $a printString equals: '$a'.
        self assert: $a displayString equals: 'a'.
        self assert: Character space printString equals: 'Character space'.
        self assert: Character lf storeString equals: '(Character lf)'.
        self assert: 1 asCharacter printString equals: 'Character value: 1' ]
    }
  }

  StringTest -> {
    class { refines TestCase }
    instance { behavior
      testComparing -> [
        self assert: 'abc' copy equals: 'abc'.
        self assert: 'abc' copy hash equals: #abc hash.
        self deny: 'ab' hash equals: 'ba' hash.
        self deny: 'abc' equals: 'abc' asArray.
        self assert: #('b' 'ab' 'B' 'a' '' 'é') sorted equals: #('' 'B' 'a' 'ab' 'b' 'é').
        self assert: { 'a' compare: 'B'. 'b' compare: 'B'. 'c' compare: 'B' } equals: #(1 2 3).
        self assert: ('Été' sameAs: 'éTÉ').
        self should: [ 'a' < 1 ] raise: Error ]
      testSearching -> [
        self assert: ('banana' findString: 'an' startingAt: 2) equals: 3.
        self assert: ('banana' findString: 'x') equals: -1.
        self assert: ('banana' findLastOccurrenceOfString: 'an' startingAt: 0) equals: 3.
        self assert: ('aaaaa' occurrencesOfString: 'aa') equals: 2.
        self assert: ('banana' includesSubstring: 'NAN' caseSensitive: false).
        self deny: ('banana' includesSubstring: 'NAN').
        self assert: ('a, b' skipDelimiters: ', ' startingAt: 1) equals: 3 ]
      testWords -> [
        self assert: ('kitten' editDistanceTo: 'sitting') equals: 3.
        self assert: ('a ab, a' copyReplaceTokens: 'a' with: 'xy') equals: 'xy ab, xy'.
        self assert: ('a::b' findAnySubstring: #($b '::') startingAt: 0) equals: 1.
        self assert: ('aé' copy translateToUppercase; yourself) equals: 'AÉ' ]
      testWildcards -> [
        self assert: ('*.T#t' match: 'notes.old.txt').
        self assert: ('**' match: '').
        self deny: ('a*b' match: 'abc').
        self deny: ('*a*a*a*a*a*a*b' match: (String new: 60 withAll: $a)) ]
      testSplitting -> [
        self assert: ' a  bc ' substrings equals: #('a' 'bc').
        self assert: ('a,b;;c' substrings: ',;') equals: #('a' 'b' 'c').
        self assert: ('a b' findTokens: $ ) asArray equals: #('a' 'b').
        self assert: ('1+2 *3' findTokens: '+* ' keep: '+*') asArray equals: #('1' '+' '2' '*' '3').
        self assert: 'anHTTPServerId' splitCamelCase asArray equals: #('an' 'HTTPServer' 'Id') ]
      testLines -> [ | text |
        text := 'a', String crlf, 'b', String cr, String cr, 'c', String lf.
        self assert: text lines equals: #('a' 'b' '' 'c').
        self assert: text withUnixLineEndings equals: 'a\b\\c\' withCRs.
        self assert: '' lines equals: #().
        self assert: ('aa bb cc d' withNoLineLongerThan: 5) equals: 'aa bb\cc d' withCRs ]
      testTrimmingAndPadding -> [
        self
          assert: { ' a ' trimBoth. ' a ' trimLeft. ' a ' trimRight. '  ' trimmed }
          equals: #('a' 'a ' ' a' '').
        self assert: ' a   b ' withSeparatorsCompacted equals: ' a b '.
        self assert: '"a"' withoutQuoting equals: 'a'.
        self assert: { 'a' padLeftTo: 3. 'a' padRightTo: 3 } equals: #('  a' 'a  ').
        self assert: ('abcdefghij' contractTo: 7) equals: 'ab...ij'.
        self assert: ('abcdefghij' truncateWithElipsisTo: 7) equals: 'abcd...' ]
      testCapitals -> [
        self
          assert: { 'élan' capitalized. 'AB' uncapitalized. '' capitalized }
          equals: #('Élan' 'aB' '').
        self assert: 'two words' asCamelCase equals: 'TwoWords' ]
      testFormat -> [
        self assert: ('{1} \{{0}}' format: #(1 'two')) equals: 'two {1}'.
        self assert: ('{1}' format: #(7) firstIndex: 1) equals: '7'.
        self
          assert: ('{who}!' format: (Dictionary new at: #who put: 'you'; yourself)) equals: 'you!'.
        self should: [ '{2}' format: #(1) ] raise: SubscriptOutOfBounds ]
      testMacros -> [
        self
          assert: ('<1p> <1s><n><2?y:n>%<' expandMacrosWith: 'a' with: false)
          equals: '''a'' a\n<' withCRs.
        self should: [ '<q>' expandMacros ] raise: Error ]
      testConverting -> [
        self
          assert: { 12 asString. nil asString. #a asString. $a asString }
          equals: #('12' 'nil' 'a' 'a').
        self assert: 'aé' asByteArray equals: #[97 233].
        self assert: #[97 233] asString equals: 'aé'.
        self assert: 'it''s' printString equals: '''it''''s''' ]
    }
  }

  EncodingTest -> {
    class { refines TestCase }
    instance { behavior
      testUtf8 -> [
        self assert: 'aé世😀' utf8Encoded hex equals: '61c3a9e4b896f09f9880'.
        self assert: 'aé世😀' utf8Encoded utf8Decoded equals: 'aé世😀'.
        self assert: (String value: 16rD800) utf8Encoded hex equals: 'efbfbd' ]
      testInvalidUtf8 -> [
        #(#[233] #[192 128] #[237 160 128] #[228 184] #[244 144 128 128])
          do: [ :bytes | self should: [ bytes utf8Decoded ] raise: InvalidEncoding ].
        self assert: #[147 233 195 169 128] utf8DecodedLeniently equals: '“éé€' ]
      testByteOrderMarks -> [
        self assert: #[239 187 191 97] decodedText equals: 'a'.
        self assert: #[255 254 97 0 61 216 0 222] decodedText equals: 'a😀'.
        self assert: #[254 255 0 97 216 61] decodedText equals: 'a�'.
        self assert: #[255] decodedText equals: 'ÿ' ]
      testUrls -> [
        self assert: 'a é/~' urlEncoded equals: 'a%20%C3%A9%2F~'.
        self assert: 'a%20%C3%a9é' urlDecoded equals: 'a éé'.
        self should: [ 'a%2' urlDecoded ] raise: InvalidEncoding ]
      testBase64 -> [
        #('' 'f' 'fo' 'foo' 'foob')
          with: #('' 'Zg==' 'Zm8=' 'Zm9v' 'Zm9vYg==') do: [ :plain :coded |
            self assert: plain asByteArray base64Encoded equals: coded.
            self assert: coded base64Decoded asString equals: plain ].
        self should: [ 'Z*' base64Decoded ] raise: InvalidEncoding ]
    }
  }

  SelectorTest -> {
    class { refines TestCase }
    instance { behavior
      testUniqueness -> [
        self assert: #abc copy identicalTo: #abc.
        self assert: Symbol identicalTo: MethodSelector.
        self assert: (#abc = 'abc') & ('abc' = #abc) & (#abc ~= #abd).
        self should: [ #abc at: 0 put: $x ] raise: ModificationForbidden.
        self assert: { #a, #b. #ab reversed. #a name } equals: #('ab' 'ba' 'a').
        self assert: (#a, #b) class identicalTo: String ]
      testArguments -> [
        self
          assert: (#(a #+ #at:put: #'a b' #'a:b' #'1a' #'' #'a::') collect: #numArgs)
          equals: #(0 1 2 -1 -1 -1 -1 -1).
        self assert: #at:put: keywords equals: #('at:' 'put:') ]
      testPrinting -> [
        self
          assert: #(a #at:put: #+ #'a b' #'') printString
          equals: '#(#a #at:put: #+ #''a b'' #'''')'.
        self assert: #a displayString equals: 'a' ]
      testAsBlock -> [
        self assert: (#(1 2 3) inject: 0 into: #+) equals: 6.
        self
          assert: { #negated cull: 1. #negated cull: 1 cull: 2. #+ cull: 1 cull: 2 }
          equals: #(-1 -1 3) ]
    }
  }
}
