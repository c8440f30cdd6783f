{ module 'Main' }
{ module 'Main' }                                      "error: two modules 'Main'"
