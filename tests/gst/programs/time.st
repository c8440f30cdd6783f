day := Date newDay: 29 month: #feb year: 1999.
{ day. day day. day dayOfWeek. day dayOfWeekName. day daysFromBaseDay. day lastDayOfMonth } printNl.
"=> (1-Mar-1999 1 1 #Monday 35853 31-Mar-1999 )"
{ Date fromDays: -1. day + (Duration hours: 36). day - (day addDays: 2). Date nameOfDay: 1 } printNl.
"=> (31-Dec-1900 2-Mar-1999 -2:00:00:00 #Monday )"
moment := DateTime year: 1999 month: 12 day: 31 hour: 23 minute: 59 second: 58.
{ moment + (Duration seconds: 3). moment asDate. moment asTime. moment dayOfWeek } printNl.
"=> ( 2000-01-01T00:00:01+00:00 31-Dec-1999 23:59:58 6 )"
(moment offset: (Duration hours: 2)) asUTC printNl.
"=>  1999-12-31T21:59:58+00:00"
{ Time hour: 9 minute: 5 second: 0. (Time hours: 23) addSeconds: 3601 } printNl.
"=> (9:05:00 0:00:01 )"
(#('2011-02-01' 'Feb 1 2011' '1 Feb 2011' '2/1/2011') collect: [ :each | Date readFrom: each readStream ]) printNl.
"=> (1-Feb-2011 1-Feb-2011 1-Feb-2011 1-Feb-2011 )"
{ Time readFrom: '9:30' readStream. Duration readFrom: '-1:09:00:02' readStream } printNl.
"=> (9:30:00 -1:09:00:02 )"
(DateTime readFrom: '2011-02-01T09:00:10-1:30' readStream) printNl.
"=>  2011-02-01T09:00:10-01:30"
day storeNl.
"=> (Date newDay: 1 monthIndex: 3 year: 1999)"
