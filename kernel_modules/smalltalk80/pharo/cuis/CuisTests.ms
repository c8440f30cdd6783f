"The assertions that Cuis adds to SUnit."
{ module 'CuisTests'
  { use 'Standard' }

  { extend TestAsserter instance { behavior
    assert:includes: -> [ :collection :element |
      self assert: (collection includes: element) description: [
        collection printString, ' does not include ', element printString ] ]
    assert:isCloseTo: -> [ :actual :expected | self assert: actual closeTo: expected ]
    assert:isNotCloseTo: -> [ :actual :unwanted | self deny: actual closeTo: unwanted ]
    shouldFail: -> [ :block | self should: block raise: Error ]
    shouldntFail: -> [ :block | self shouldnt: block raise: Error ]
    should:raise:withMessageText: -> [ :block :exceptions :text |
      self should: block raise: exceptions withExceptionDo: [ :exception |
        self assert: exception messageText equals: text value ] ]

    "Each runs an action between two readings of a block."
    assert:changes: -> [ :action :reading | | before |
      before := reading value.
      action value.
      self deny: reading value equals: before ]
    assert:changes:from:to: -> [ :action :reading :before :after |
      self assert: reading value equals: before.
      action value.
      self assert: reading value equals: after ]
    assert:changes:by: -> [ :action :reading :difference | | before |
      before := reading value.
      self assert: action changes: reading from: before to: before + difference ]
    assert:doesNotChange: -> [ :action :reading | | before |
      before := reading value.
      self assert: action changes: reading from: before to: before ]
  } }
}
