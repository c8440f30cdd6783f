"Strings, streams and regular expressions, counted from 1."
{ module 'TextFromOne'
  { use 'Standard' }

  { extend String instance { behavior
    findString_: -> [ :part | (self findString: part) + 1 ]
    findString_:startingAt: -> [ :part :start | (self findString: part startingAt: start - 1) + 1 ]
    findString_:startingAt:caseSensitive: -> [ :part :start :caseMatters |
      (self findString: part startingAt: start - 1 caseSensitive: caseMatters) + 1 ]
    findLastOccurrenceOfString_:startingAt: -> [ :part :start |
      (self findLastOccurrenceOfString: part startingAt: start - 1) + 1 ]
    findDelimiters_:startingAt: -> [ :delimiters :start |
      (self findDelimiters: delimiters startingAt: start - 1) + 1 ]
    skipDelimiters_:startingAt: -> [ :delimiters :start |
      (self skipDelimiters: delimiters startingAt: start - 1) + 1 ]
    includesSubstring_:at: -> [ :part :start | self includesSubstring: part at: start - 1 ]
    findAnySubstring_:startingAt: -> [ :parts :start |
      "An empty part occurs nowhere."
      (self
        findAnySubstring: (parts reject: [ :part | part asString isEmpty ]) startingAt: start - 1)
        + 1 ]
    format_: -> [ :values |
      self format: values firstIndex: (values isSequenceable ifTrue: [ 1 ] ifFalse: [ 0 ]) ]
    allRangesOfRegexMatches_: -> [ :pattern | pattern asRegex matchingRangesIn_: self ]
  } }

  { extend GettableStream instance { behavior
    next_:into:startingAt: -> [ :count :target :start |
      self next: count into: target startingAt: start - 1 ]
  } }

  { extend PuttableStream instance { behavior
    next_:putAll:startingAt: -> [ :count :elements :start |
      self next: count putAll: elements startingAt: start - 1 ]
  } }

  { extend Regex instance { behavior
    matches_:startingAt: -> [ :text :start | self matches: text startingAt: start - 1 ]
    search_:startingAt: -> [ :text :start | self search: text startingAt: start - 1 ]
    subexpression_: -> [ :group | self subexpression: group - 1 ]
    subexpressions_: -> [ :group | self subexpressions: group - 1 ]
    matchingRangesIn_: -> [ :text |
      (self matchingRangesIn: text) collect: [ :range | range start + 1 to: range stop + 1 ] ]
  } }
}
