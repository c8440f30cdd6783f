"
Pharo's dates and spans of time.
"
Class { #name : #ChronologyTest, #superclass : #TestCase }

ChronologyTest >> testMonth [
	| month |
	month := Month month: 2 year: 2024.
	self assert: month dates size equals: 29.
	self assert: month dates last dayOfWeekName equals: #Thursday.
	self assert: month next printString equals: 'March 2024'.
	self assert: month next previous equals: month.
	self assert: (month includes: (Date year: 2024 month: 2 day: 29)) equals: true.
	self assert: (Date year: 2024 month: 2 day: 9) month equals: month.
	self assert: (DateAndTime year: 2024 month: 2 day: 9) month equals: 2.
]

ChronologyTest >> testWeekAndYear [
	self assert: (Date year: 2024 month: 2 day: 9) week asDate yyyymmdd equals: '2024-02-04'.
	self assert: (Year year: 2023) months size equals: 12.
	self assert: 2023 asYear next daysInYear equals: 366.
	self
		assert: ((Date year: 2024 month: 1 day: 30) to: (Date year: 2024 month: 2 day: 2)) dates size
		equals: 4.
]

ChronologyTest >> testFormats [
	| date |
	date := Date readFrom: '9.02.24' readStream pattern: 'd.mm.yy'.
	self assert: (date printFormat: #(3 2 1 $- 1 1 2)) equals: '2024-02-09'.
	self assert: (date printFormat: #(1 2 3 $  2 2)) equals: '9 Feb 24'.
	self should: [ Date readFrom: '9/2' readStream pattern: 'd.m.y' ] raise: DateError.
]

ChronologyTest >> testEpochs [
	self assert: DateAndTime unixEpoch + 86400 asSeconds equals: (DateAndTime fromUnixTime: 86400).
	self assert: (Date fromDays: 365) year equals: 1902.
]

ChronologyTest >> testDurationInWords [
	self assert: (1 day + 2 minutes) humanReadablePrintString equals: '1 day 2 minutes'.
]

ChronologyTest >> testReadingLeavesTheRest [
	| in |
	in := '2024-02-09 20:07Z' readStream.
	self assert: (Date readFrom: in) yyyymmdd equals: '2024-02-09'.
	self assert: (Time readFrom: in) print24 equals: '20:07:00'.
	self assert: in upToEnd equals: 'Z'.
]
