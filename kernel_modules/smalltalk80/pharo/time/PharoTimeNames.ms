"Pharo's names for dates and times."
{ module 'PharoTimeNames'
  { use 'PharoCalendar' (public) }
  { use 'PharoChronologyConstants' (public) }
  { use 'PharoDateParser' (public) }
  { use 'PharoDosTimestamps' (public) }
  { use 'PharoTimes' (public) }
  { use 'PharoTimespans' (public) }
  { use 'PharoTimeZones' (public) }
  { use 'PharoTiming' (public) }

  Date -> { from 'PharoDates' }
}
