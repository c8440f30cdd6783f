"Imported by files.ms."
{ module 'Neighbour'
  greeting -> { expression 'from next door' }
}
