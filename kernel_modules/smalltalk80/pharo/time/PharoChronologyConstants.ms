"The pool that Pharo's classes of time share with their subclasses and extensions. Its variables
never change, so they are plain names here."
{ module 'PharoChronologyConstants'
  { use 'Standard' }

  ChronologyConstants -> { class { refines Object } }

  "The Julian day on which 1901 began."
  Epoch -> { expression 2415386 }
  SqueakEpoch -> { expression Epoch }
  HoursInDay -> { expression 24 }
  MinutesInHour -> { expression 60 }
  SecondsInMinute -> { expression 60 }
  SecondsInHour -> { expression 3600 }
  SecondsInDay -> { expression 86400 }
  MicrosecondsInDay -> { expression 86400000000 }
  NanosInMicroSecond -> { expression 1000 }
  NanosInMillisecond -> { expression 1000000 }
  NanosInSecond -> { expression 1000000000 }
  DaysInMonth -> { expression #(31 28 31 30 31 30 31 31 30 31 30 31) }
  DayNames -> { expression (1 to: 7) collect: [ :day | Date nameOfDay: day ] }
  MonthNames -> { expression (1 to: 12) collect: [ :month | Date nameOfMonth: month ] }
}
