"
Moments and dates in zones other than Greenwich's.
"
Class { #name : #TimeZoneTest, #superclass : #TestCase, #instVars : [ 'usualZone' ] }

TimeZoneTest >> setUp [
	usualZone := DateAndTime localTimeZone.
	DateAndTime localTimeZone: (TimeZone abbreviated: 'PST').
]

TimeZoneTest >> tearDown [
	DateAndTime localTimeZone: usualZone.
]

TimeZoneTest >> testNewMomentsAreLocal [
	self assert: (DateAndTime year: 2031 day: 60) printString equals: '2031-03-01T00:00:00-08:00'.
	self assert: (DateAndTime fromUnixTime: 0) printString equals: '1969-12-31T16:00:00-08:00'.
	self assert: DateAndTime now timeZoneName equals: 'Pacific Standard Time'.
]

TimeZoneTest >> testADateLiesInAZone [
	| date |
	date := Date year: 2031 month: 1 day: 31.
	self assert: (date isKindOf: Timespan).
	self deny: date equals: date translateToUTC.
	self assert: (date equals: date translateToUTC).
	self assert: (date addMonths: 1) start printString equals: '2031-02-28T00:00:00-08:00'.
]

TimeZoneTest >> testTicksAreInGreenwich [
	| moment |
	moment := '2000-01-01T23:30:00.25-01:00' asDateAndTime.
	self assert: moment ticks equals: #(2451546 1800 250000000).
	self assert: moment dayOfMonth equals: 1.
	self assert: moment asTimeUTC printString equals: '12:30:00.25 am'.
]

TimeZoneTest >> testDosTimestampsAreLocal [
	| moment |
	moment := '1999-12-31T23:59:58-08:00' asDateAndTime.
	self assert: moment asUTC asDosTimestamp equals: 16r279FBF7D.
	self assert: (DateAndTime fromDosTimestamp: 16r279FBF7D) equals: moment.
]
