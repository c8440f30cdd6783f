"What Pharo has on regular expressions, beyond the library."
{ module 'PharoRegexes'
  { use 'Standard' }

  { extend Regex instance { behavior
    matchesStream: -> [ :stream | self matches: stream upToEnd ]
    searchStream: -> [ :stream | self search: stream upToEnd ]
    matchesOnStream: -> [ :stream | self matchesIn: stream upToEnd ]
    matchesOnStream:do: -> [ :stream :block | self matchesIn: stream upToEnd do: block ]
    matchesOnStream:collect: -> [ :stream :block | self matchesIn: stream upToEnd collect: block ]
    submatchesIn: -> [ :text | self submatchesIn: text collect: [ :groups | groups ] ]
    submatchesIn:do: -> [ :text :block | self submatchesIn: text collect: block. self ]
    submatchesIn:collect: -> [ :text :block |
      "The block takes what the groups of each match matched."
      self matchesIn: text collect: [ :match |
        block value: ((1 to: self subexpressionCount - 1) asOrderedCollection
          collect: [ :group | self subexpression: group ]) ] ]
  } }
}
