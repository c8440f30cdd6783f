"What Pharo has on ordered and sorted collections, linked lists and intervals."
{ module 'PharoLists'
  { use 'Standard' }

  { extend OrderedCollection instance { behavior
    reset -> [ self removeAll ]
    addNoSort: -> [ :element | self addLast: element ]
    speciesForTransform -> [ self species ]
    asOrderedCollection -> [
      self species == OrderedCollection ifTrue: [ self ] ifFalse: [ super asOrderedCollection ] ]
    copyReplaceFrom_:to:with: -> [ :start :stop :replacement |
      "A start beyond either end adds at that end."
      start < 1 ifTrue: [ ^self copyReplaceFrom: 0 to: -1 with: replacement ].
      start > self size ifTrue: [ ^self, replacement ].
      (stop between: start - 1 and: self size) ifFalse: [ ^self errorOutOfBounds ].
      self copyReplaceFrom: start - 1 to: stop - 1 with: replacement ]
    find: -> [ :target | (self indexOfExisting: target) + 1 ]
    insert:before: -> [ :element :index | self add_: element beforeIndex: index ]
    at:ifAbsentPut: -> [ :index :block |
      "Grows to that size if need be. nil counts as absent."
      [ self size < index ] whileTrue: [ self addLast: nil ].
      (self at_: index) ifNil: [ self at_: index put: block value ] ]
    addAllFirstUnlessAlreadyPresent: -> [ :elements |
      self addAllFirst: (elements reject: [ :each | self includes: each ]).
      elements ]
  } }

  { extend OrderedCollection class { behavior  arrayType -> [ Array ] } }

  { extend SortedCollection instance { behavior
    speciesForTransform -> [ OrderedCollection ]
    addNoSort: -> [ :element | super addLast: element ]
    sort -> [ self sortBlock: [ :left :right | left <= right ] ]
    median -> [ | middle |
      middle := self emptyCheck size // 2.
      self size odd ifTrue: [ ^self at: middle ].
      ((self at: middle - 1) + (self at: middle)) / 2 ]
  } }

  { extend Object instance { behavior
    ~~> -> [ :rest | rest asLinkPrepend: self ]
    asLinkPrepend: -> [ :element | self asLink asLinkPrepend: element ]
  } }

  { extend UndefinedObject instance { behavior
    asLinkPrepend: -> [ :element | ValueLink value: element ]
  } }

  { extend Link instance { behavior
    asLinkPrepend: -> [ :element | self class nextLink: self ]
  } }

  { extend ValueLink instance { behavior
    asLinkPrepend: -> [ :element | (super asLinkPrepend: element) value: element; yourself ]
    = -> [ :other |
      self species == other species
        and: [ self value = other value and: [ self nextLink == other nextLink ] ] ]
    hash -> [ self value hash ]
    printOn: -> [ :stream | stream nextPutAll: 'ValueLink('; print: self value; nextPut: $). self ]
  } }

  { extend LinkedList instance { behavior
    species -> [ Array ]
    resultSpecies -> [ self class ]
    copyEmpty -> [ self class new ]
    copyWith: -> [ :element | self copy add: element; yourself ]
    includes: -> [ :target | super includes: target asLink linkedElement ]
    validIndex: -> [ :index | index between: 1 and: self size ]
    linkAt:ifAbsent: -> [ :index :absentBlock |
      (self validIndex: index) ifTrue: [ self linkAt_: index ] ifFalse: [ absentBlock value ] ]
    linkOf: -> [ :element | self linkOf: element ifAbsent: [ self errorNotFound: element ] ]
    linkOf:ifAbsent: -> [ :element :absentBlock |
      self linksDo: [ :link | link linkedElement = element ifTrue: [ ^link ] ].
      absentBlock value ]

    "These answer the link."
    addFirst: -> [ :element | self add: element asLink beforeIndex: 0 ]
    addLast: -> [ :element | self add: element asLink beforeIndex: self size ]
    add:afterLink: -> [ :element :link |
      self add: element asLink afterIndex: (self indexOfLink: link) ]
    add:beforeLink: -> [ :element :link |
      self add: element asLink beforeIndex: (self indexOfLink: link) ]
    at:putLink: -> [ :index :link | self removeAt_: index; add_: link beforeIndex: index ]
    removeLink: -> [ :link | self removeLink: link ifAbsent: [ self errorNotFound: link ] ]
    removeLink:ifAbsent: -> [ :link :absentBlock |
      self removeAt: (self indexOfLink: link ifAbsent: [ ^absentBlock value ]).
      link ]
    rechain: -> [ :block | | links |
      "Replaces each link with the block's answer for it: a chain of links, or nil for none."
      links := OrderedCollection new.
      self linksDo: [ :link | links addAll: (self chainFrom: (block value: link) inPlaceOf: link) ].
      self removeAll; addAll: links; yourself ]

    chainFrom:inPlaceOf: (private) -> [ :head :old | | chain |
      chain := OrderedCollection with: (head ifNil: [ ^#() ]) asLink.
      [ chain last == old or: [ chain last nextLink isNil ] ]
        whileFalse: [ chain add: chain last nextLink ].
      chain ]
    indexOfLink: (private) -> [ :link |
      self indexOfLink: link ifAbsent: [ self errorNotFound: link ] ]
    indexOfLink:ifAbsent: (private) -> [ :target :absentBlock | | index |
      index := 0.
      self linksDo: [ :link | link == target ifTrue: [ ^index ]. index := index + 1 ].
      absentBlock value ]
  } }

  { extend Interval
    instance { behavior
      extent -> [ self stop - self start ]
      asOpenInterval -> [ self start + self increment to: self stop - self increment ]
      add: -> undefined
      remove: -> undefined
      remove:ifAbsent: -> undefined
      indexOf:startingAt: -> [ :target :start | | steps index |
        "A Float may miss its term by a hundred millionth of a step."
        (target isNumber and: [ self rangeIncludes: target ]) ifFalse: [ ^-1 ].
        steps := target - self start / self increment.
        index := steps rounded.
        ((steps = index or: [ steps isFloat and: [ (steps - index) abs < 1e-8 ] ])
            and: [ index between: start and: self size - 1 ])
          ifTrue: [ index ]
          ifFalse: [ -1 ] ]
      includes: -> [ :target |
        (target isInteger and: [ self start isInteger and: [ self increment isInteger ] ])
          ifFalse: [ ^(self indexOf: target startingAt: 0) >= 0 ].
        (target - self start) \\ self increment = 0 and: [ self rangeIncludes: target ] ]
    }
    class { behavior
      withAll: -> [ :terms | | step interval |
        terms isEmpty ifTrue: [ ^self from: 1 to: 0 ].
        step := terms size = 1 ifTrue: [ 1 ] ifFalse: [ terms second - terms first ].
        interval := self from: terms first to: terms last by: step.
        (interval hasEqualElements: terms)
          ifTrue: [ interval ]
          ifFalse: [ self error: 'these numbers are not an arithmetic progression' ] ]
      new:streamContents: -> [ :capacity :writer | Array new: capacity streamContents: writer ]
      errorZeroStep -> [ "Internal." DomainError signal: 'the step of an interval cannot be zero' ]
    }
  }
}
