"
Spans, schedules, the reading of dates, and limits of time.
"
Class { #name : #TimespanProtocolTest, #superclass : #TestCase }

TimespanProtocolTest >> testUnionAndIntersection [
	| june summer |
	june := Month year: 2030 month: 6.
	summer := Timespan starting: (Date year: 2030 month: 6 day: 21) duration: 13 weeks.
	self assert: (june intersection: summer) duration equals: 10 days.
	self assert: (june union: summer) duration equals: 111 days.
	self assert: (june previous intersection: summer) isNil.
]

TimespanProtocolTest >> testAScheduleTakesItsStepsInTurn [
	| start shifts seen |
	start := DateAndTime year: 2030 month: 1 day: 1.
	shifts := (Schedule starting: start duration: 3 days) schedule: { 8 hours. 12 hours }.
	seen := OrderedCollection new.
	shifts between: start + 1 day and: start + 2 days do: [ :each | seen add: each hour ].
	self assert: seen asArray equals: #(4 16 0).
	self assert: (shifts includes: start + 28 hours).
	self deny: (shifts includes: start + 29 hours).
]

TimespanProtocolTest >> testEveryStopsBeforeTheEnd [
	| hours |
	hours := OrderedCollection new.
	(Date year: 2030 day: 1) every: 8 hours do: [ :each | hours add: each hour ].
	self assert: hours asArray equals: #(0 8 16).
]

TimespanProtocolTest >> testNumberedWeeks [
	self assert: (Date year: 2021 week: 1 day: 1) yyyymmdd equals: '2021-01-04'.
]

TimespanProtocolTest >> testDatesInManyForms [
	#('2031-04-15' '15 April 2031' 'Apr 15, 2031' '4/15/31' '15.4.2031' '15APR31')
		do: [ :text | self assert: text asDate yyyymmdd equals: '2031-04-15' ].
	self should: [ '4/15' asDate ] raise: DateError.
	self should: [ '25:00' asTime ] raise: TimeError.
]

TimespanProtocolTest >> testAStopwatchAddsUp [
	| watch |
	watch := Stopwatch new activate; reActivate; suspend; yourself.
	watch timespans do: [ :each | each duration: 2 seconds ].
	self assert: watch duration equals: 4 seconds.
]

TimespanProtocolTest >> testTheNearestLimitEndsAWait [
	| slow |
	slow := [ (Delay forSeconds: 60) wait. #done ].
	self assert: (slow valueWithin: 5 milliSeconds onTimeout: [ #late ]) equals: #late.
	self assert: ([ #done ] valueWithin: 1 minute onTimeout: [ #late ]) equals: #done.
	self
		assert: ([ slow valueWithin: 30 seconds onTimeout: [ #inner ] ]
			valueWithin: 5 milliSeconds
			onTimeout: [ #outer ])
		equals: #outer.
]
