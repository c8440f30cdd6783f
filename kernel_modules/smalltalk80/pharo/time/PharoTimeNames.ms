"Pharo's names for dates and times."
{ module 'PharoTimeNames'
  { use 'PharoTimespans' (public) }
}
