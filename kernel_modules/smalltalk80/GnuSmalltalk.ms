"The names that GNU Smalltalk code can use."
{ module 'GnuSmalltalk'
  { use 'Pharo' (public) }
}
